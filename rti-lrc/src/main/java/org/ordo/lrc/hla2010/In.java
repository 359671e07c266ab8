package org.ordo.lrc.hla2010;

import com.google.protobuf.ByteString;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.core.Values;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandle;
import org.ordo.lrc.hla2010.value.OrdoDimensionHandle;
import org.ordo.lrc.hla2010.value.OrdoFederateHandle;
import org.ordo.lrc.hla2010.value.OrdoInteractionClassHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectClassHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.hla2010.value.OrdoParameterHandle;
import org.ordo.lrc.hla2010.value.OrdoRegionHandle;
import org.ordo.lrc.hla2010.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.AttributeRegions;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.Registration;
import org.ordo.net.wire.ResignDirective;

/** Converts the arguments of services to the core's terms. A bad handle gives the fault that goes with its kind. */
final class In {
    private static final byte[] EMPTY = {};

    private In() {}

    static <T> T present(@Nullable T argument, String role) {
        if (argument == null) {
            throw new IllegalArgumentException("The " + role + " is null.");
        }
        return argument;
    }

    static String federationName(@Nullable String name) {
        String given = present(name, "federation name");
        if (given.isEmpty()) {
            throw new IllegalArgumentException("The federation name is empty.");
        }
        return given;
    }

    static <T> T ours(@Nullable Object handle, Class<T> type, Fault fault) {
        if (handle == null || handle.getClass() != type) {
            throw fault.because(
                    handle == null
                            ? "The handle is null."
                            : "The handle is not Ordo's, but a "
                                    + handle.getClass().getName() + ".");
        }
        return type.cast(handle);
    }

    static int handle(@Nullable FederateHandle handle) {
        return ours(handle, OrdoFederateHandle.class, Fault.INVALID_FEDERATE_HANDLE)
                .value();
    }

    static int handle(@Nullable ObjectClassHandle handle) {
        return ours(handle, OrdoObjectClassHandle.class, Fault.INVALID_OBJECT_CLASS_HANDLE)
                .value();
    }

    static int handle(@Nullable AttributeHandle handle) {
        return ours(handle, OrdoAttributeHandle.class, Fault.INVALID_ATTRIBUTE_HANDLE)
                .value();
    }

    static int handle(@Nullable InteractionClassHandle handle) {
        return ours(handle, OrdoInteractionClassHandle.class, Fault.INVALID_INTERACTION_CLASS_HANDLE)
                .value();
    }

    static int handle(@Nullable ParameterHandle handle) {
        return ours(handle, OrdoParameterHandle.class, Fault.INVALID_PARAMETER_HANDLE)
                .value();
    }

    static int handle(@Nullable DimensionHandle handle) {
        return ours(handle, OrdoDimensionHandle.class, Fault.INVALID_DIMENSION_HANDLE)
                .value();
    }

    static int handle(@Nullable TransportationTypeHandle handle) {
        return ours(handle, OrdoTransportationTypeHandle.class, Fault.INVALID_TRANSPORTATION_TYPE)
                .value();
    }

    static long handle(@Nullable ObjectInstanceHandle handle) {
        return ours(handle, OrdoObjectInstanceHandle.class, Fault.OBJECT_INSTANCE_NOT_KNOWN)
                .value();
    }

    static long handle(@Nullable RegionHandle handle) {
        return ours(handle, OrdoRegionHandle.class, Fault.INVALID_REGION).value();
    }

    static HandleSet handles(@Nullable AttributeHandleSet attributes) {
        return HandleSet.of(present(attributes, "set of attributes").stream()
                .mapToInt(In::handle)
                .toArray());
    }

    static List<Long> handles(@Nullable RegionHandleSet regions) {
        return present(regions, "set of regions").stream().map(In::handle).toList();
    }

    static List<AttributeRegions> pairs(@Nullable AttributeSetRegionSetPairList pairs) {
        return present(pairs, "list of attributes and regions").stream()
                .map(pair -> AttributeRegions.newBuilder()
                        .addAllAttributes(handles(present(pair, "pair of attributes and regions").ahset)
                                .toList())
                        .addAllRegions(handles(pair.rhset))
                        .build())
                .toList();
    }

    static NameList names(@Nullable Set<String> names) {
        NameList.Builder list = NameList.newBuilder();
        present(names, "set of names").forEach(name -> list.addNames(present(name, "name")));
        return list.build();
    }

    static Registration.Builder registration(@Nullable ObjectClassHandle objectClass) {
        return Registration.newBuilder().setObjectClass(handle(objectClass));
    }

    static Values values(@Nullable AttributeHandleValueMap map) {
        return values(map, In::handle);
    }

    static Values values(@Nullable ParameterHandleValueMap map) {
        return values(map, In::handle);
    }

    static byte[] tag(byte @Nullable [] tag) {
        return tag == null ? EMPTY : tag;
    }

    static ByteString tagString(byte @Nullable [] tag) {
        return ByteString.copyFrom(tag(tag));
    }

    static boolean isTimestampOrder(@Nullable OrderType order) {
        if (order == null) {
            throw Fault.INVALID_ORDER_TYPE.because("The order type is null.");
        }
        return order == OrderType.TIMESTAMP;
    }

    static ResignDirective directive(@Nullable ResignAction action) {
        if (action == null) {
            throw Fault.INVALID_RESIGN_ACTION.because("The resign action is null.");
        }
        return ResignDirective.valueOf(action.name());
    }

    /** A null map has no values, and a null value is empty. */
    private static <H> Values values(@Nullable Map<H, byte[]> map, ToIntFunction<H> handles) {
        Values values = new Values(map == null ? 0 : map.size());
        if (map != null) {
            for (Map.Entry<H, byte[]> entry : map.entrySet()) {
                values.add(handles.applyAsInt(entry.getKey()), Objects.requireNonNullElse(entry.getValue(), EMPTY));
            }
        }
        return values;
    }
}
