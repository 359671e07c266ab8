package org.ordo.fedpro.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.AttributeHandleValueMap;
import hla.rti1516_2025.AttributeRegionAssociation;
import hla.rti1516_2025.AttributeSetRegionSetPairList;
import hla.rti1516_2025.DimensionHandle;
import hla.rti1516_2025.DimensionHandleSet;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.FederateHandleSet;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.InteractionClassHandleSet;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.ParameterHandle;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RangeBounds;
import hla.rti1516_2025.RegionHandle;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.ResignAction;
import hla.rti1516_2025.ServiceGroup;
import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeFactory;
import hla.rti1516_2025.time.LogicalTimeInterval;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.fedpro.wire.Schema;
import org.ordo.lrc.hla2025.value.Factories;

/**
 * Converts the fields of one federate's calls to the API's arguments. A value that cannot be read becomes one that the
 * service refuses, so that the service picks the exception, after its general preconditions.
 */
final class ToApi {
    private static final Map<String, Conversion> BY_TYPE = conversions();

    private final Modules modules;
    private @Nullable LogicalTimeFactory<?, ?> times;
    private String remark = "";

    private interface Reader {
        @Nullable
        Object read(ToApi in, Object value) throws BadMessageException;
    }

    private record Conversion(Class<?> type, Reader reader) {}

    ToApi(Modules modules) {
        this.modules = modules;
    }

    /** Gives the class of what a field converts to. */
    static Class<?> typeOf(FieldDescriptor field) {
        return conversion(field).type();
    }

    @Nullable
    Object argument(DynamicMessage call, FieldDescriptor field) throws BadMessageException {
        return conversion(field).reader().read(this, call.getField(field));
    }

    void useTimes(LogicalTimeFactory<?, ?> factory) {
        times = factory;
    }

    /** Gives a sentence on the last value that could not be read, or nothing, and forgets it. */
    String takeRemark() {
        String taken = remark;
        remark = "";
        return taken;
    }

    private static Conversion conversion(FieldDescriptor field) {
        String type = switch (field.getType()) {
            case MESSAGE -> field.getMessageType().getName();
            case ENUM -> field.getEnumType().getName();
            case STRING -> field.isRepeated() ? "STRINGS" : "STRING";
            default -> field.getType().name();
        };
        return Objects.requireNonNull(BY_TYPE.get(type), type);
    }

    private static Map<String, Conversion> conversions() {
        Map<String, Conversion> all = new HashMap<>();
        all.put("STRING", new Conversion(String.class, (in, value) -> value));
        all.put("STRINGS", new Conversion(Set.class, (in, value) -> new LinkedHashSet<>((List<?>) value)));
        all.put("BOOL", new Conversion(boolean.class, (in, value) -> value));
        all.put("BYTES", new Conversion(byte[].class, (in, value) -> ((ByteString) value).toByteArray()));
        all.put("FomModule", new Conversion(String.class, (in, value) -> in.modules.add((DynamicMessage) value)));
        all.put("FomModuleSet", new Conversion(String[].class, ToApi::modules));
        for (Handles.Kind<?> kind : Handles.KINDS) {
            all.put(kind.name(), new Conversion(kind.type(), (in, value) -> in.handle(kind, value)));
        }
        for (Class<?> type : List.of(ResignAction.class, OrderType.class, ServiceGroup.class)) {
            all.put(type.getSimpleName(), new Conversion(type, (in, value) -> in.constant(type, value)));
        }
        put(all, LogicalTime.class, (in, value) -> in.time(value, false));
        put(all, LogicalTimeInterval.class, (in, value) -> in.time(value, true));
        put(all, RangeBounds.class, (in, value) -> new RangeBounds(unsigned(value, 0), unsigned(value, 1)));
        put(all, AttributeSetRegionSetPairList.class, ToApi::pairs);
        putSet(all, AttributeHandleSet.class, AttributeHandle.class, Factories.ATTRIBUTE_HANDLE_SET::create);
        putSet(all, DimensionHandleSet.class, DimensionHandle.class, Factories.DIMENSION_HANDLE_SET::create);
        putSet(all, FederateHandleSet.class, FederateHandle.class, Factories.FEDERATE_HANDLE_SET::create);
        putSet(all, RegionHandleSet.class, RegionHandle.class, Factories.REGION_HANDLE_SET::create);
        putSet(
                all,
                InteractionClassHandleSet.class,
                InteractionClassHandle.class,
                Factories.INTERACTION_CLASS_HANDLE_SET::create);
        put(
                all,
                AttributeHandleValueMap.class,
                (in, value) -> in.fill(Factories.ATTRIBUTE_HANDLE_VALUE_MAP.create(0), AttributeHandle.class, value));
        put(
                all,
                ParameterHandleValueMap.class,
                (in, value) -> in.fill(Factories.PARAMETER_HANDLE_VALUE_MAP.create(0), ParameterHandle.class, value));
        return Map.copyOf(all);
    }

    /** The message has the name of the API's type. */
    private static void put(Map<String, Conversion> all, Class<?> type, Reader reader) {
        all.put(type.getSimpleName(), new Conversion(type, reader));
    }

    private static <H, S extends Collection<H>> void putSet(
            Map<String, Conversion> all, Class<S> type, Class<H> element, Supplier<S> maker) {
        Reader handles =
                Objects.requireNonNull(all.get(element.getSimpleName())).reader();
        put(all, type, (in, value) -> {
            S set = maker.get();
            for (Object each : elements(value)) {
                set.add(element.cast(handles.read(in, each)));
            }
            return set;
        });
    }

    private static List<?> elements(Object message) {
        return (List<?>) Schema.field((DynamicMessage) message, 0);
    }

    private static ByteString bytes(Object message, int field) {
        return (ByteString) Schema.field((DynamicMessage) message, field);
    }

    private static long unsigned(Object message, int field) {
        return Integer.toUnsignedLong((Integer) Schema.field((DynamicMessage) message, field));
    }

    private <T> T part(Class<T> type, Object message, int field) throws BadMessageException {
        DynamicMessage whole = (DynamicMessage) message;
        return type.cast(Objects.requireNonNull(
                argument(whole, whole.getDescriptorForType().getFields().get(field))));
    }

    private <H> Object fill(Map<H, byte[]> values, Class<H> key, Object message) throws BadMessageException {
        for (Object each : elements(message)) {
            values.put(part(key, each, 0), bytes(each, 1).toByteArray());
        }
        return values;
    }

    private Object pairs(Object message) throws BadMessageException {
        AttributeSetRegionSetPairList list = Factories.ATTRIBUTE_SET_REGION_SET_PAIR_LIST.create(0);
        for (Object each : elements(message)) {
            list.add(new AttributeRegionAssociation(
                    part(AttributeHandleSet.class, each, 0), part(RegionHandleSet.class, each, 1)));
        }
        return list;
    }

    private Object modules(Object message) throws BadMessageException {
        List<String> designators = new ArrayList<>();
        for (Object each : elements(message)) {
            designators.add(modules.add((DynamicMessage) each));
        }
        return designators.toArray(String[]::new);
    }

    private Object handle(Handles.Kind<?> kind, Object message) {
        ByteString data = bytes(message, 0);
        Object handle = kind.decode(data.asReadOnlyByteBuffer());
        if (handle == null) {
            remark = " The call's " + kind.name() + " has " + data.size() + " bytes, not " + kind.sizeBytes() + ".";
            return kind.invalid();
        }
        return handle;
    }

    private @Nullable Object constant(Class<?> type, Object value) {
        EnumValueDescriptor sent = (EnumValueDescriptor) value;
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(sent.getName())) {
                return constant;
            }
        }
        remark = " No " + type.getSimpleName() + " has the number " + sent.getNumber() + ".";
        return null;
    }

    private @Nullable Object time(Object message, boolean interval) {
        if (times == null) {
            return null;
        }
        byte[] data = bytes(message, 0).toByteArray();
        try {
            return interval ? times.decodeInterval(data, 0) : times.decodeTime(data, 0);
        } catch (CouldNotDecode e) {
            remark = " Its " + data.length + " bytes could not be decoded: " + e.getMessage();
            return null;
        }
    }
}
