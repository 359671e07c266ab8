package org.ordo.conformance;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One method of {@code RTIambassador} or {@code FederateAmbassador}, and the clause that defines it. */
public record Service(Group group, Method method) {

    private static final List<Service> ALL = load();

    /** Every method and callback, in the standard's order. */
    public static List<Service> all() {
        return ALL;
    }

    public String name() {
        return method.getName();
    }

    public boolean isCallback() {
        return method.getDeclaringClass() == FederateAmbassador.class;
    }

    public String signature() {
        return signatureOf(method);
    }

    public boolean declares(Class<?> exception) {
        return List.of(method.getExceptionTypes()).contains(exception);
    }

    /** The declared exceptions that blame the caller, which is all but {@code RTIinternalError}. */
    public List<String> exceptions() {
        return Stream.of(method.getExceptionTypes())
                .filter(type -> !isCallback() && type != RTIinternalError.class)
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

    private static List<Service> load() {
        List<Method> methods = Stream.of(RTIambassador.class, FederateAmbassador.class)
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
