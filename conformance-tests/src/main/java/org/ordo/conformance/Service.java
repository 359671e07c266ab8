package org.ordo.conformance;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.bridge.Types;

/** One method of {@code RTIambassador} or {@code FederateAmbassador}, and the clause that defines it. */
public record Service(Group group, Method method) {

    private static final Map<Api, List<Service>> ALL = new ConcurrentHashMap<>();

    /** Every method and callback, in the standard's order. */
    public static List<Service> all(Api api) {
        return ALL.computeIfAbsent(api, Service::load);
    }

    public String name() {
        return method.getName();
    }

    public boolean isCallback() {
        return Types.in2010(method.getDeclaringClass()) == FederateAmbassador.class;
    }

    public String signature() {
        return signatureOf(method);
    }

    /** The types of the parameters, as the 2010 API has them. */
    public List<Class<?>> parameters() {
        return Stream.of(method.getParameterTypes())
                .<Class<?>>map(Types::in2010)
                .toList();
    }

    /** Takes an exception of the 2010 API, which stands for its successors too. */
    public boolean declares(Class<?> exception) {
        return Stream.of(method.getExceptionTypes()).anyMatch(type -> Types.in2010(type) == exception);
    }

    /** Whether this is a declared exception that blames the caller. */
    public boolean mayRefuseWith(@Nullable Exception thrown) {
        return thrown != null && declares(thrown.getClass()) && !(thrown instanceof RTIinternalError);
    }

    /** The declared exceptions that blame the caller, which is all but {@code RTIinternalError}. */
    public List<String> exceptions() {
        return Stream.of(method.getExceptionTypes())
                .filter(type -> !isCallback() && Types.in2010(type) != RTIinternalError.class)
                .map(Class::getSimpleName)
                .sorted()
                .toList();
    }

    /** Names the event that a method threw an exception. */
    public static String refusal(String signature, String exception) {
        return signature + " " + exception;
    }

    static String signatureOf(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", method.getName() + "(", ")"));
    }

    private static List<Service> load(Api api) {
        List<Class<?>> ambassadors = api == Api.HLA_2010
                ? List.of(RTIambassador.class, FederateAmbassador.class)
                : List.of(hla.rti1516_2025.RTIambassador.class, hla.rti1516_2025.FederateAmbassador.class);
        List<Method> methods = ambassadors.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .sorted(Comparator.comparingInt(Method::getParameterCount).thenComparing(Service::signatureOf))
                .toList();
        List<Service> services = new ArrayList<>();
        Group group = Group.FEDERATION;
        for (String word : String.join(" ", Resources.lines("services.txt")).split(" ", -1)) {
            if (word.startsWith("[")) {
                group = Group.valueOf(word.substring(1, word.length() - 1).toUpperCase(Locale.ROOT));
            }
            for (Method method : methods) {
                if (method.getName().equals(word)) {
                    services.add(new Service(group, method));
                }
            }
        }
        return List.copyOf(services);
    }
}
