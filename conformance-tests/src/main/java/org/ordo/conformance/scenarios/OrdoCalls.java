package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.URGENT;
import static org.ordo.conformance.MimCodec.id;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.lang.reflect.Proxy;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Api;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Listener;
import org.ordo.conformance.MimCodec;
import org.ordo.conformance.Service;
import org.ordo.conformance.Stage;

/** What Ordo promises about arguments and threads, where the standard is silent. */
final class OrdoCalls {
    private static final Set<String> STATE_EXCEPTIONS =
            Set.of("NotConnected", "FederateNotExecutionMember", "SaveInProgress", "RestoreInProgress");

    private OrdoCalls() {}

    /** Calls every service once for each parameter of the wanted types, with that one argument replaced. */
    private static void sweep(
            Stage s, Predicate<Class<?>> wanted, Function<Class<?>, @Nullable Object> wrong, boolean declared)
            throws Exception {
        Federate a = s.join("a");
        Federate outsider = s.connect("outsider");
        Arguments valid = new Arguments(s, a);
        List<String> faults = new ArrayList<>();
        for (Service service : Service.all(s.api())) {
            Class<?>[] types = service.method().getParameterTypes();
            for (int i = 0; i < types.length; i++) {
                if (service.isCallback() || !wanted.test(types[i]) || mayLack(service, i)) {
                    continue;
                }
                @Nullable Object[] arguments = valid.validFor(service);
                arguments[i] = wrong.apply(types[i]);
                Federate caller = service.name().startsWith("join") ? outsider : a;
                Exception thrown = Checks.thrownBy(() -> caller.call(service, arguments));
                String name = thrown == null ? "nothing" : thrown.getClass().getSimpleName();
                if (declared
                        ? !service.mayRefuseWith(thrown) || STATE_EXCEPTIONS.contains(name)
                        : !(thrown instanceof IllegalArgumentException)) {
                    faults.add(service.signature() + " argument " + (i + 1) + " gave " + name);
                }
            }
        }
        check(faults.isEmpty(), "each call is refused with the right exception, but " + faults);
    }

    /** Arguments that may be left out, and one for which its service declares no exception. */
    private static boolean mayLack(Service service, int position) {
        return switch (service.name()) {
            case "connect" -> true;
            case "createFederationExecution", "createFederationExecutionWithMIM" -> position > 0;
            case "joinFederationExecution" ->
                position == 0 && service.signature().contains("String,String,String");
            case "queryInteractionTransportationType" -> position == 0;
            default -> service.name().startsWith("subscribe") && position == 2;
        };
    }

    private static boolean isHandle(Class<?> type) {
        return type.getSimpleName().endsWith("Handle");
    }

    private static Object foreign(Class<?> type) {
        return Proxy.newProxyInstance(
                OrdoCalls.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "toString" -> "another RTI's handle";
                    case "encode" -> null;
                    default -> 0;
                });
    }

    @Scenario
    static void aNullHandleGivesADeclaredException(Stage s) throws Exception {
        sweep(s, OrdoCalls::isHandle, type -> null, true);
    }

    @Scenario
    static void aHandleOfAnotherRtiGivesADeclaredException(Stage s) throws Exception {
        sweep(s, OrdoCalls::isHandle, OrdoCalls::foreign, true);
    }

    @Scenario
    static void aNullNameIsAnIllegalArgument(Stage s) throws Exception {
        sweep(s, type -> type == String.class, type -> null, false);
    }

    @Scenario
    static void anEmptyFederationNameIsAnIllegalArgument(Stage s) throws Exception {
        Federate a = s.connect("a");
        refuses(IllegalArgumentException.class, () -> a.rti.createFederationExecution("", new URL[0]));
        refuses(IllegalArgumentException.class, () -> a.rti.joinFederationExecution("type", ""));
        refuses(IllegalArgumentException.class, () -> a.rti.destroyFederationExecution(""));
    }

    @Scenario
    static void aNullEnumerationGivesADeclaredException(Stage s) throws Exception {
        Federate a = s.join("a");
        Set<String> services = Set.of(
                "resignFederationExecution", "setAutomaticResignDirective", "getOrderName", "normalizeServiceGroup");
        for (Service service : Service.all(s.api())) {
            // The 2025 API declares no exception for a bad automatic resign directive.
            if (services.contains(service.name())
                    && !(s.api() == Api.HLA_2025 && service.name().startsWith("set"))) {
                refusesAny(
                        List.of(InvalidResignAction.class, InvalidOrderType.class, InvalidServiceGroup.class),
                        () -> a.call(service, new Object[1]));
            }
        }
    }

    @Scenario(only = Api.HLA_2010)
    static void aNullCallbackModelIsUnsupported(Stage s) throws Exception {
        s.needDefaultSettings();
        Federate a = s.unconnected("a");
        for (Service connect : present(Arguments.services(s.api()).get("connect"), "connect")) {
            @Nullable Object[] arguments = {a.ambassador(), null, s.settings()};
            refuses(
                    UnsupportedCallbackModel.class,
                    () -> Arguments.invoke(
                            connect.method(),
                            a.rti,
                            Arrays.copyOf(arguments, connect.method().getParameterCount())));
        }
    }

    @Scenario
    static void aSynchronizationSetWithAHandleThatWasNeverGivenOutIsRefused(Stage s) throws Exception {
        Federate a = s.join("a");
        FederateHandleSet strangers = a.federates(new Strangers(s).federate());
        refuses(
                InvalidFederateHandle.class,
                () -> a.rti.registerFederationSynchronizationPoint("label", bytes(""), strangers));
    }

    @Scenario
    static void aNullTagIsAnEmptyTag(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b").subscribe("Event").subscribe("Vehicle", "damage");
        Arguments valid = new Arguments(s, a);
        Map<String, String> callbacks = new LinkedHashMap<>();
        callbacks.put("registerFederationSynchronizationPoint", "announceSynchronizationPoint");
        callbacks.put("sendInteraction", RECEIVE);
        callbacks.put("updateAttributeValues", REFLECT);
        callbacks.put("deleteObjectInstance", REMOVE);
        for (Map.Entry<String, String> entry : callbacks.entrySet()) {
            Service service = present(Arguments.services(s.api()).get(entry.getKey()), entry.getKey())
                    .get(0);
            @Nullable Object[] arguments = valid.validFor(service);
            arguments[arguments.length - 1] = null;
            a.call(service, arguments);
            b.gets(entry.getValue()).with("");
        }
    }

    @Scenario
    static void aCallerMayReuseMapsAndArraysAsSoonAsTheCallReturns(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        AttributeHandleValueMap values = r.b().values("position");
        byte[] tag = bytes("first");
        r.a().rti.updateAttributeValues(r.object(), values, tag);
        Arrays.fill(tag, (byte) 0);
        values.values().forEach(value -> Arrays.fill(value, (byte) 0));
        values.clear();
        r.b().reflects(r.object(), "first", "position");
    }

    @Scenario
    static void handlesSetsAndMapsWorkAcrossTheAmbassadorsOfAFederation(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        a.rti.publishObjectClassAttributes(b.objectClass(CAR), b.attributes("position", "wheels"));
        b.rti.subscribeObjectClassAttributes(a.objectClass(CAR), a.attributes("wheels"));
        ObjectInstanceHandle car = a.register(CAR, b);
        a.rti.updateAttributeValues(car, b.values("position", "wheels"), bytes("borrowed"));
        b.reflects(car, "borrowed", "wheels");
    }

    @Scenario
    static void aHandleEncodesAsTheHandleDatatypeOfTheMim(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a();
        for (Object handle : List.of(
                a.handle(),
                a.objectClass(CAR),
                r.object(),
                a.attribute("fuel"),
                a.interaction(URGENT),
                a.parameter("text"),
                a.dimension("X"),
                a.reliable())) {
            equal(
                    id(handle),
                    MimCodec.decode(Api.HLA_2010, "HLAhandle", MimCodec.encoded(handle), handle.toString()),
                    "the handle's content");
        }
    }

    @Scenario
    static void anyThreadMayCall(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message").publish("Vehicle", "position");
        Federate b = s.join("b").subscribe("Message");
        List<Checks.Action> threads = new ArrayList<>();
        for (String thread : List.of("p", "q", "r", "s")) {
            threads.add(() -> {
                for (int i = 0; i < 50; i++) {
                    a.send("Message", thread + i);
                    a.delete(a.register("Vehicle"));
                }
            });
        }
        s.concurrently(threads);
        s.fence();
        Map<Character, Integer> counts = new HashMap<>();
        for (Callback message : b.takeAll(RECEIVE)) {
            char thread = message.text().charAt(0);
            equal(
                    String.valueOf(thread) + (counts.merge(thread, 1, Integer::sum) - 1),
                    message.text(),
                    "the next message of a thread");
        }
        equal(Map.of('p', 50, 'q', 50, 'r', 50, 's', 50), counts, "the messages of each thread");
    }

    @Scenario
    static void servicesMayBeCalledFromACallback(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message").subscribe("Vehicle", "position");
        for (CallbackModel model : CallbackModel.values()) {
            Federate b = s.join(model.name(), model).subscribe("Message");
            b.on(
                    RECEIVE,
                    message -> b.update(b.publish("Vehicle", "position").register("Vehicle"), "answer", "position"));
            a.send("Message", "question");
            a.gets(REFLECT, "answer");
            b.gets(RECEIVE);
            b.resign();
        }
    }

    @Scenario
    static void evokingInImmediateModeReturns(Stage s) throws Exception {
        Federate a = s.join("a", HLA_IMMEDIATE);
        check(!a.rti.evokeCallback(0.001) && !a.rti.evokeMultipleCallbacks(0.001, 0.002), "no callbacks are waiting");
        a.reserve("still delivered");
    }

    @Scenario
    static void aCallbackThatThrowsStopsNothing(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        for (CallbackModel model : CallbackModel.values()) {
            Federate b = s.join(model.name(), model).subscribe("Message");
            b.on(RECEIVE, message -> {
                if (message.carries("unchecked " + model)) {
                    throw new Listener.DeliberateException();
                }
                if (message.carries("faulty " + model)) {
                    throw new FederateInternalError("thrown on purpose by the conformance kit");
                }
            });
            a.send("Message", "unchecked " + model);
            a.send("Message", "faulty " + model);
            a.send("Message", "sound " + model);
            b.gets(RECEIVE, "sound " + model);
        }
    }

    @Scenario(only = Api.HLA_2010)
    static void aSenselessDesignatorIsRefused(Stage s) throws Exception {
        Federate a = s.unconnected("a");
        refuses(InvalidLocalSettingsDesignator.class, () -> a.connect("127.0.0.1:not-a-port"));
        refuses(InvalidLocalSettingsDesignator.class, () -> a.connect("127.0.0.1:99999"));
        a.connect(s.settings());
    }

    @Scenario
    static void anAbsentExecutiveIsNamedAtOnce(Stage s) throws Exception {
        Federate a = s.unconnected("a");
        // The port is bound, so that it is nobody else's, but nothing listens on it.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            String address = "127.0.0.1:" + deaf.getLocalPort();
            Exception thrown = Checks.thrownBy(() -> a.connect(address));
            check(
                    thrown instanceof ConnectionFailed
                            && String.valueOf(thrown.getMessage()).contains(address),
                    "ConnectionFailed that names " + address + ", not " + thrown);
        }
    }
}
