package org.ordo.lrc.core;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.RegionList;

/**
 * Turns messages into callbacks. It passes them through the delivery orders, and fits each to what the federate knows
 * and subscribes to now, which may have changed since it was sent.
 */
final class Reception {
    /** The callbacks that must not overtake an event which arrived before them and waits for its execution time. */
    private static final Set<Callback.ServiceCase> AFTER_EVENTS = EnumSet.of(
            Callback.ServiceCase.POINT_ANNOUNCED,
            Callback.ServiceCase.POINT_REACHED,
            Callback.ServiceCase.INITIATE_SAVE,
            Callback.ServiceCase.ACQUIRED,
            Callback.ServiceCase.OUT_OF_SCOPE);

    private final Federate federate;
    private final Orders orders;
    private final Inbox inbox;
    private boolean holding;

    Reception(Federate federate) {
        this.federate = federate;
        orders = federate.orders();
        inbox = federate.uplink().inbox();
    }

    /** Takes a message or an envelope from the inbox. */
    @Nullable
    Delivery accept(byte[] frame) {
        Arrival arrival = orders.admit(frame, false);
        Delivery delivery = arrival == null ? null : handOver(arrival);
        if (holding || orders.isHolding()) {
            noteHolding();
        }
        return delivery;
    }

    /** Gives the callback for a held message that has become deliverable, or null. */
    @Nullable
    Delivery released() {
        Delivery delivery = null;
        while (delivery == null && orders.isHolding() && inbox.isOpen()) {
            if (orders.looksAhead()) {
                inbox.pollMessages().forEach(frame -> orders.admit(frame, true));
            }
            Arrival arrival = orders.next();
            if (arrival == null) {
                return null;
            }
            delivery = handOver(arrival);
            noteHolding();
        }
        return delivery;
    }

    /** Takes the inbox's next frame, unless that has to wait for scheduled events. */
    byte @Nullable [] pollOnSchedule() {
        inbox.unstall();
        byte[] frame = inbox.poll();
        if (frame != null
                && FrameKind.of(frame) == FrameKind.CALLBACK
                && nsUntilScheduled() != Long.MAX_VALUE
                && AFTER_EVENTS.contains(Frames.parse(Callback.parser(), frame).getServiceCase())) {
            inbox.stall(frame);
            return null;
        }
        return frame;
    }

    /** Tells how long it is until a scheduled event can be handed over; {@link Long#MAX_VALUE} for never. */
    long nsUntilScheduled() {
        return inbox.isOpen() ? orders.nsUntilScheduled() : Long.MAX_VALUE;
    }

    void noteHolding() {
        holding = orders.isHolding();
        inbox.setHolding(holding);
    }

    private @Nullable Delivery handOver(Arrival arrival) {
        if (federate.timing().wantsOneEvent()) {
            DataFrame event = orders.leftOf(arrival);
            boolean counts = event != null && !federate.retractions().isRetracted(event) && fit(event, arrival) != null;
            if (counts && !federate.timing().completeBy(arrival.frame())) {
                orders.postpone(arrival);
                return null;
            }
        }
        DataFrame frame = orders.deliver(arrival);
        Received message = frame == null ? null : fit(frame, arrival);
        if (message == null || !federate.retractions().admit(message.frame())) {
            return null;
        }
        Tracer tracer = federate.uplink().tracer();
        if (tracer != null) {
            tracer.delivered(federate, message);
        }
        if (message.frame().kind() == FrameKind.DELETE) {
            federate.objects().remove(federate.objects().get(message.target()));
            federate.paths().forget(message.target());
        }
        if (message.frame().isTimed() && federate.uplink().clocks().isUsed()) {
            federate.uplink().clocks().wall().handed(message.frame());
        }
        return message;
    }

    private @Nullable Received fit(DataFrame frame, Arrival arrival) {
        if (frame.isDirected()) {
            InteractionClass subscribed = federate.directed()
                    .subscribed((int) frame.target(), federate.objects().find(frame.directedAt()));
            return subscribed == null ? null : received(frame, arrival, subscribed.handle(), subscribed.parameters());
        }
        if (frame.kind() == FrameKind.INTERACTION) {
            InteractionClass subscribed = federate.model().interactionClass((int) frame.target());
            while (subscribed != null && !federate.declarations().subscribesTo(subscribed.handle())) {
                subscribed = subscribed.parent();
            }
            return subscribed == null ? null : received(frame, arrival, subscribed.handle(), subscribed.parameters());
        }
        KnownObject object = federate.objects().find(frame.target());
        if (object == null) {
            return null;
        }
        HandleSet wanted = federate.declarations().subscribed(object.knownClass());
        return frame.kind() == FrameKind.UPDATE && !hasAny(frame, wanted)
                ? null
                : received(frame, arrival, object.handle(), wanted);
    }

    private Received received(DataFrame frame, Arrival arrival, long target, HandleSet wanted) {
        RegionList regions = frame.regions();
        // The federate may have given up its constraint since the message left the timestamp queue (8.7).
        boolean released =
                frame.isReceivedInTimestampOrder() && !federate.timing().clock().isConstrained();
        return new Received(
                released ? DataFrame.parse(frame.inReceiveOrder()) : frame,
                arrival.transportation,
                target,
                wanted,
                federate.isEnabled(Switch.CONVEY_PRODUCING_FEDERATE),
                regions == null ? null : federate.regions().keepConveyed(regions));
    }

    private static boolean hasAny(DataFrame frame, HandleSet wanted) {
        for (int i = 0; i < frame.count(); i++) {
            if (wanted.contains(frame.handle(i))) {
                return true;
            }
        }
        return false;
    }
}
