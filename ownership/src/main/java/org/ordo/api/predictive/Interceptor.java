package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stands before the federate's ambassador. It takes no lock and calls no service, so any callback model will do. */
final class Interceptor implements InvocationHandler {
    private final FederateAmbassador federate;
    private final Engine engine;
    private final News news;
    private final Channel channel;
    private final Slots shared;
    private final Timeline time;

    Interceptor(FederateAmbassador federate, Engine engine, News news, Channel channel, Slots shared, Timeline time) {
        this.federate = federate;
        this.engine = engine;
        this.news = news;
        this.channel = channel;
        this.shared = shared;
        this.time = time;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        if (method.getDeclaringClass() == Object.class && given != null) {
            return proxy == given[0];
        }
        Object[] arguments = given == null ? new Object[0] : given;
        try {
            return intercept(method.getName(), arguments) ? null : method.invoke(federate, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    /** Notes a callback, and tells whether nothing of it is left for the federate. */
    private boolean intercept(String callback, Object[] arguments) {
        long nowNs = time.nowNs();
        switch (callback) {
            case "receiveInteraction" -> {
                if (channel.carries((InteractionClassHandle) arguments[0])) {
                    Message message = channel.read((ParameterHandleValueMap) arguments[1]);
                    engine.later(() -> news.interaction(message, nowNs));
                    return true;
                }
            }
            case "requestAttributeOwnershipRelease" -> {
                Message tag = tag(arguments);
                return take(arguments, slot -> news.releaseRequested(slot, tag, nowNs));
            }
            case "requestDivestitureConfirmation" -> {
                return take(arguments, news::confirmationRequested);
            }
            case "attributeOwnershipUnavailable" -> {
                return take(arguments, slot -> news.unavailable(slot, nowNs));
            }
            case "confirmAttributeOwnershipAcquisitionCancellation" -> {
                return take(arguments, slot -> {});
            }
            case "requestAttributeOwnershipAssumption" -> {
                Message tag = tag(arguments);
                note(arguments, slot -> news.offered(slot, tag));
                return tag instanceof Message.Award;
            }
            case "attributeOwnershipAcquisitionNotification" -> {
                Message tag = tag(arguments);
                note(arguments, slot -> news.acquired(slot, tag, nowNs));
            }
            case "removeObjectInstance" -> engine.removed((ObjectInstanceHandle) arguments[0]);
            case "federationRestored" -> engine.restored();
            default -> {}
        }
        return false;
    }

    /** Notes a callback, and cuts the shared attributes out of it. */
    private boolean take(Object[] arguments, Consumer<Slot> effect) {
        List<Slot> slots = note(arguments, effect);
        AttributeHandleSet rest = ((AttributeHandleSet) arguments[1]).clone();
        slots.forEach(slot -> rest.remove(slot.attribute));
        arguments[1] = rest;
        return rest.isEmpty();
    }

    private List<Slot> note(Object[] arguments, Consumer<Slot> effect) {
        List<Slot> slots = new ArrayList<>();
        for (AttributeHandle attribute : (AttributeHandleSet) arguments[1]) {
            Optional.ofNullable(shared.find((ObjectInstanceHandle) arguments[0], attribute))
                    .ifPresent(slots::add);
        }
        for (Slot slot : slots) {
            engine.later(() -> {
                shared.activate(slot);
                effect.accept(slot);
            });
        }
        return slots;
    }

    private static @Nullable Message tag(Object[] arguments) {
        return MessageCodec.decode((byte[]) arguments[2]);
    }
}
