package org.ordo.fedpro.service;

import com.google.protobuf.Descriptors.FieldDescriptor;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.RTIambassador;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordo.fedpro.wire.Schema;

/**
 * Pairs the protocol's calls and callbacks with the API's methods. The schema mirrors the API: a message's name begins
 * with its method's, and its fields are the parameters, in their order.
 */
final class Bindings {
    private static final Map<String, String> NAMED_OTHERWISE = Map.of(
            "requestInstanceAttributeValueUpdateRequest", "requestAttributeValueUpdate",
            "requestClassAttributeValueUpdateRequest", "requestAttributeValueUpdate",
            "registerObjectInstanceWithNameAndRegionsRequest", "registerObjectInstanceWithRegions");

    /** Every call but the four that connect, whose ambassador and callback model are the gateway's own. */
    static final Map<FieldDescriptor, Call> CALLS = calls();

    static final Map<Method, FieldDescriptor> CALLBACKS = callbacks();

    private Bindings() {}

    /**
     * How to make a call.
     *
     * @param active the field that picks between {@code method} and {@code passive}, in a subscription with regions
     */
    record Call(
            Method method,
            List<FieldDescriptor> arguments,
            @Nullable FieldDescriptor active,
            Method passive) {}

    static boolean isConnect(FieldDescriptor request) {
        return request.getName().startsWith("connect");
    }

    /** The exception is field 1 of a response, so the answer to request n is field n + 1. */
    static FieldDescriptor response(FieldDescriptor request) {
        return Objects.requireNonNull(Schema.CALL_RESPONSE.findFieldByNumber(request.getNumber() + 1));
    }

    private static Map<FieldDescriptor, Call> calls() {
        Method[] methods = RTIambassador.class.getMethods();
        return Schema.CALL_REQUEST.getFields().stream()
                .filter(request -> !isConnect(request))
                .collect(Collectors.toUnmodifiableMap(request -> request, request -> call(methods, request)));
    }

    private static Call call(Method[] methods, FieldDescriptor request) {
        FieldDescriptor active = request.getMessageType().findFieldByName("active");
        List<FieldDescriptor> arguments = request.getMessageType().getFields().stream()
                .filter(field -> !field.equals(active))
                .toList();
        Predicate<Method> takesThem = method -> method.getParameterCount() == arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> method.getParameterTypes()[i].isAssignableFrom(ToApi.typeOf(arguments.get(i))));
        String name = NAMED_OTHERWISE.getOrDefault(request.getName(), request.getName());
        Method method = find(methods, name, takesThem);
        Method passive =
                active == null ? method : find(methods, name.replace("WithRegions", "PassivelyWithRegions"), takesThem);
        return new Call(method, arguments, active, passive);
    }

    private static Map<Method, FieldDescriptor> callbacks() {
        Method[] methods = FederateAmbassador.class.getMethods();
        return Schema.CALLBACK_REQUEST.getFields().stream()
                .collect(Collectors.toUnmodifiableMap(
                        callback -> find(
                                methods,
                                callback.getName(),
                                method -> method.getParameterCount()
                                        == callback.getMessageType().getFields().size()),
                        callback -> callback));
    }

    private static Method find(Method[] methods, String name, Predicate<Method> fits) {
        return Arrays.stream(methods)
                .filter(method -> name.startsWith(method.getName()) && fits.test(method))
                .max(Comparator.comparingInt(method -> method.getName().length()))
                .orElseThrow(() -> new IllegalStateException("The API has no method for " + name));
    }
}
