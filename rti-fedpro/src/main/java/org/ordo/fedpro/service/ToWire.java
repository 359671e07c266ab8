package org.ordo.fedpro.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.UnsafeByteOperations;
import hla.rti1516_2025.ConfigurationResult;
import hla.rti1516_2025.FederateHandleSaveStatusPair;
import hla.rti1516_2025.FederateRestoreStatus;
import hla.rti1516_2025.FederationExecutionInformation;
import hla.rti1516_2025.FederationExecutionMemberInformation;
import hla.rti1516_2025.MessageRetractionReturn;
import hla.rti1516_2025.RangeBounds;
import hla.rti1516_2025.TimeQueryReturn;
import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;

/** Converts what the API returns, and the arguments of its callbacks, to one federate's messages. */
final class ToWire {
    private static final long MAX_UINT32 = 0xFFFF_FFFFL;
    private static final Map<String, Handles.Kind<?>> HANDLES =
            Handles.KINDS.stream().collect(Collectors.toUnmodifiableMap(Handles.Kind::name, kind -> kind));

    private final Membership membership;

    ToWire(Membership membership) {
        this.membership = membership;
    }

    /** Makes a message from the values of its fields, in their order. Null leaves a field out. */
    DynamicMessage message(Descriptor type, @Nullable Object... values) {
        DynamicMessage.Builder message = DynamicMessage.newBuilder(type);
        List<FieldDescriptor> fields = type.getFields();
        for (int i = 0; i < fields.size(); i++) {
            FieldDescriptor field = fields.get(i);
            Object value = values[i];
            if (value != null) {
                message.setField(field, field.isRepeated() ? elements(field, value) : value(field, value));
            }
        }
        return message.buildPartial();
    }

    private List<Object> elements(FieldDescriptor field, Object values) {
        Collection<?> elements;
        if (values instanceof Map<?, ?> map) {
            elements = map.entrySet();
        } else {
            elements = values instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) values;
        }
        List<Object> converted = new ArrayList<>(elements.size());
        elements.forEach(each -> converted.add(value(field, each)));
        return converted;
    }

    private Object value(FieldDescriptor field, Object value) {
        return switch (field.getType()) {
            case MESSAGE -> message(field.getMessageType(), fields(field.getMessageType(), value));
            // The LRC hands out arrays of the federate's own, which nobody else changes.
            case BYTES -> value instanceof byte[] bytes ? UnsafeByteOperations.unsafeWrap(bytes) : (ByteString) value;
            case ENUM -> Objects.requireNonNull(field.getEnumType().findValueByName(((Enum<?>) value).name()));
            // A dimension without an upper bound reaches further than the protocol can say.
            case UINT32 -> (int) Math.min(((Number) value).longValue(), MAX_UINT32);
            default -> value;
        };
    }

    private @Nullable Object[] fields(Descriptor type, Object value) {
        Handles.Kind<?> kind = HANDLES.get(type.getName());
        if (kind != null) {
            return of(kind.encode(
                    value instanceof OrdoTransportationTypeHandle used ? membership.knownTransportation(used) : value));
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return of(entry.getKey(), entry.getValue());
        }
        return switch (type.getName()) {
            case "LogicalTime", "LogicalTimeInterval" -> of(time(value));
            case "ConveyedRegion" -> of(membership.conveyedRanges((OrdoRegionHandle) value));
            case "JoinResult" -> of(value, membership.times().getName());
            default -> parts(value);
        };
    }

    /** Any value but these records is a set, a map or an array, and its message has that one field. */
    private @Nullable Object[] parts(Object value) {
        if (value instanceof MessageRetractionReturn sent) {
            return of(sent.retractionHandleIsValid, sent.retractionHandleIsValid ? sent.handle : null);
        } else if (value instanceof TimeQueryReturn query) {
            // Pitch's C++ client decodes the time even if it is not valid.
            return of(
                    query.timeIsValid,
                    query.timeIsValid ? query.time : membership.times().makeInitial());
        } else if (value instanceof RangeBounds range) {
            return of(range.lower, range.upper);
        } else if (value instanceof ConfigurationResult result) {
            return of(
                    result.configurationUsed, result.addressUsed, result.additionalSettingsResultCode, result.message);
        } else if (value instanceof FederateHandleSaveStatusPair pair) {
            return of(pair.handle, pair.status);
        } else if (value instanceof FederateRestoreStatus status) {
            return of(status.preRestoreHandle, status.postRestoreHandle, status.status);
        } else if (value instanceof FederationExecutionInformation federation) {
            return of(federation.federationExecutionName, federation.logicalTimeImplementationName);
        } else if (value instanceof FederationExecutionMemberInformation member) {
            return of(member.federateName, member.federateType);
        }
        return new Object[] {value};
    }

    private static @Nullable Object[] of(@Nullable Object... values) {
        return values;
    }

    private static byte[] time(Object value) {
        try {
            if (value instanceof LogicalTime<?, ?> time) {
                byte[] encoded = new byte[time.encodedLength()];
                time.encode(encoded, 0);
                return encoded;
            }
            LogicalTimeInterval<?> interval = (LogicalTimeInterval<?>) value;
            byte[] encoded = new byte[interval.encodedLength()];
            interval.encode(encoded, 0);
            return encoded;
        } catch (CouldNotEncode e) {
            throw new IllegalStateException("The federation's time type cannot encode " + value, e);
        }
    }
}
