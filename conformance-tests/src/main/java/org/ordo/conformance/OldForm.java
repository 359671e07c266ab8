package org.ordo.conformance;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RegionHandleSet;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.bridge.Mirror;
import org.ordo.conformance.bridge.Types;

/** Gives a 2025 callback the name, the types and the order of arguments that the scenarios know from 2010. */
final class OldForm {
    private final Method method;
    private final @Nullable Object[] given;
    private final Mirror mirror;
    private final Callback callback;

    private OldForm(Method method, @Nullable Object[] given, Mirror mirror) {
        this.method = method;
        this.given = given;
        this.mirror = mirror;
        String name = method.getName().equals("flushQueueGrant") ? Federate.GRANT : method.getName();
        callback = new Callback(name, Service.signatureOf(method), new Callback(method, given));
    }

    static Callback of(Method method, @Nullable Object[] given, Mirror mirror) {
        OldForm form = new OldForm(method, given, mirror);
        switch (method.getName()) {
            case Federate.REFLECT, Federate.RECEIVE -> form.message(3, 4, 6);
            case Federate.REMOVE -> form.message(2, 2, 3);
            case "informAttributeOwnership", "attributeIsNotOwned", "attributeIsOwnedByRTI" -> form.owner();
            default -> IntStream.range(0, method.getParameterCount()).forEach(form::add);
        }
        return form.callback;
    }

    /** Takes the positions after the tag, of the producer, and of the time. */
    private void message(int afterTag, int producer, int time) {
        boolean timed = given.length > time;
        IntStream.range(0, afterTag).forEach(this::add);
        callback.add(OrderType.class, timed ? converted(time + 1) : OrderType.RECEIVE);
        IntStream.range(afterTag, producer).forEach(this::add);
        if (timed) {
            IntStream.of(time, time + 2, time + 3).forEach(this::add);
        }
        RegionHandleSet regions = producer + 1 < time ? (RegionHandleSet) converted(producer + 1) : null;
        callback.add(
                Callback.Supplement.class,
                new Callback.Supplement(
                        (FederateHandle) converted(producer), regions == null ? Set.of() : new HashSet<>(regions)));
    }

    private void owner() {
        add(0);
        ((AttributeHandleSet) Checks.present(converted(1), "the set"))
                .forEach(attribute -> callback.add(AttributeHandle.class, attribute));
        IntStream.range(2, given.length).forEach(this::add);
    }

    private void add(int position) {
        callback.add(Types.in2010(method.getParameterTypes()[position]), converted(position));
    }

    private @Nullable Object converted(int position) {
        return mirror.convert(given[position], Types.in2010(method.getParameterTypes()[position]));
    }
}
