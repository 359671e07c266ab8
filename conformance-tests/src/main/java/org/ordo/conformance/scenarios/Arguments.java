package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.ResignAction;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Api;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Mim;
import org.ordo.conformance.Service;
import org.ordo.conformance.Stage;

/** Makes valid arguments for any service, so that a sweep can spoil one thing at a time. */
final class Arguments {
    private final Stage stage;
    private final Federate member;
    private @Nullable ObjectInstanceHandle object;
    private boolean regulating;
    private int names;

    Arguments(Stage stage, Federate member) throws RTIexception {
        this.stage = stage;
        this.member = member.publish("Vehicle", "position", "damage")
                .publish("Message")
                .publish("Event");
    }

    /** The overloads of each service. */
    static Map<String, List<Service>> services(Api api) {
        return Service.all(api).stream()
                .filter(service -> !service.isCallback())
                .collect(Collectors.groupingBy(Service::name, LinkedHashMap::new, Collectors.toList()));
    }

    /** Calls a method, and lets what it throws through as it is. */
    static void invoke(Method method, @Nullable Object target, @Nullable Object... arguments) throws Exception {
        try {
            method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getTargetException() instanceof Exception thrown) {
                throw thrown;
            }
            throw (Error) e.getTargetException();
        }
    }

    Object[] validFor(Service service) throws Exception {
        Class<?>[] types = service.method().getParameterTypes();
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            arguments[i] = types[i] == String.class ? text(service, i) : valid(types[i], service.name());
        }
        return arguments;
    }

    private String text(Service service, int position) throws Exception {
        String name = service.name();
        boolean afterType = position > 0 && service.method().getParameterTypes()[position - 1] == String.class;
        boolean last = position + 1 == service.method().getParameterCount()
                || service.method().getParameterTypes()[position + 1] != String.class;
        if (name.startsWith("register") && name.contains("ObjectInstance")) {
            String reserved = "reserved" + names++;
            member.reserve(reserved);
            return reserved;
        }
        if (name.startsWith("subscribe") || name.equals("getUpdateRateValue")) {
            return "Fast";
        }
        return switch (name) {
            case "joinFederationExecution" -> afterType && last ? stage.federation() : "joiner" + names++;
            case "createFederationExecution", "createFederationExecutionWithMIM" -> creation(service, position);
            case "destroyFederationExecution", "listFederationExecutionMembers" -> stage.federation();
            case "getFederateHandle" -> member.name;
            case "getObjectClassHandle" -> "HLAobjectRoot.Vehicle";
            case "getInteractionClassHandle" -> "HLAinteractionRoot.Message";
            case "getAttributeHandle" -> "position";
            case "getParameterHandle" -> "text";
            case "getDimensionHandle" -> "X";
            case "getOrderType" -> "Receive";
            case "getTransportationTypeHandle" -> "HLAreliable";
            default -> "name" + names++;
        };
    }

    /** In the 2025 API a module's designator is text, too. */
    private String creation(Service service, int position) throws Exception {
        if (position == 0) {
            return stage.anotherFederation();
        } else if (position == 2 && service.name().endsWith("MIM")) {
            return stage.path(Mim.module());
        }
        return position == 1 ? stage.path(Fom.kit()) : HLAfloat64TimeFactory.NAME;
    }

    private Object valid(Class<?> type, String service) throws Exception {
        return switch (type.getSimpleName()) {
            case "byte[]" -> bytes("tag");
            case "boolean" -> true;
            case "Set" -> Set.of("name" + names++);
            case "URL" -> stage.file(Fom.kit());
            case "URL[]", "String[]" -> stage.files(Fom.kit());
            case "ResignAction" -> ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
            case "OrderType" -> OrderType.RECEIVE;
            case "ServiceGroup" -> ServiceGroup.TIME_MANAGEMENT;
            case "FederateHandle" -> member.handle();
            case "FederateHandleSet" -> member.federates(member.handle());
            case "ObjectClassHandle" -> member.objectClass("Vehicle");
            case "ObjectInstanceHandle" -> object();
            case "AttributeHandle" -> member.attribute("position");
            case "AttributeHandleSet" -> member.attributes("position");
            case "AttributeHandleValueMap" -> member.values("damage");
            case "InteractionClassHandle" -> member.interaction("Event");
            case "InteractionClassHandleSet" ->
                member.rti2025().getInteractionClassHandleSetFactory().create();
            case "ParameterHandle" -> member.parameter("cause");
            case "ParameterHandleValueMap" -> member.parameters("cause");
            case "TransportationTypeHandle" -> member.bestEffort();
            case "DimensionHandle" -> member.dimension("X");
            case "DimensionHandleSet" -> member.dimensions("X");
            case "RangeBounds" -> new RangeBounds(1, 2);
            case "RegionHandle" -> member.region("X", 0, 10);
            case "RegionHandleSet" -> member.regions(member.region("X", 0, 10));
            case "AttributeSetRegionSetPairList" -> member.within(member.region("X", 0, 10), "position");
            case "LogicalTime" -> regulator().time(10);
            case "LogicalTimeInterval" -> (service.equals("modifyLookahead") ? regulator() : member).interval(1);
            case "MessageRetractionHandle" -> TimestampOrder.handle(regulator().sendAt("retractable", 50));
            default -> throw new IllegalArgumentException("The kit has no value of " + type);
        };
    }

    private ObjectInstanceHandle object() throws Exception {
        if (object == null) {
            object = member.register("Vehicle");
        }
        return object;
    }

    private Federate regulator() throws Exception {
        if (!regulating) {
            member.regulate(1);
            regulating = true;
        }
        return member;
    }
}
