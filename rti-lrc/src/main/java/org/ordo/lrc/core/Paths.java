package org.ordo.lrc.core;

import java.util.Map;
import org.ordo.fom.Choices;
import org.ordo.fom.Transportation;
import org.ordo.lrc.direct.Exchange;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.InteractionRoute;
import org.ordo.net.wire.ObjectRoute;
import org.ordo.net.wire.Request;
import org.ordo.time.Time;
import org.ordo.time.order.DeliveryOrder;

/** Chooses the path of each message that the federate sends: through the executive, or to each subscriber. */
final class Paths {
    private static final Exchange.Headers NO_HEADERS = (number, payloads) -> Map.of();

    private final Federate federate;
    private final Uplink uplink;
    private final Fanout fanout;

    Paths(Federate federate) {
        this.federate = federate;
        uplink = federate.uplink();
        fanout = new Fanout(federate);
    }

    void send(byte[] unmarked) {
        Tracer tracer = uplink.tracer();
        byte[] plain = tracer == null ? unmarked : tracer.sent(federate, unmarked);
        byte[] frame = uplink.clocks().isUsed() ? onSchedule(plain) : plain;
        Exchange exchange = uplink.exchange();
        int transportation = DataFrame.transportationOf(frame);
        if (exchange == null) {
            relay(frame, transportation);
            return;
        }
        DataFrame message = DataFrame.parse(frame);
        DeliveryOrder order = federate.orders().of(transportation);
        if (message.kind() == FrameKind.DELETE || isForExecutive(message)) {
            exchange.fence();
            relay(frame, transportation);
        } else if (message.isSentInTimestampOrder()
                || transportation == Transportation.CAUSAL_TOTAL
                || !(federate.deployment().topology().getDirect()
                        || (order != null && !order.traits().relaySuffices()))) {
            relay(frame, transportation);
        } else {
            sendToEach(message, exchange);
        }
    }

    /** Hears of a callback: what the federate sends from now on may be an answer to it, and must not overtake it. */
    void heard(Callback callback) {
        Exchange exchange = uplink.exchange();
        if (exchange != null) {
            exchange.followExecutive();
            if (callback.hasAcquired()) {
                forget(callback.getAcquired().getObject());
            } else if (callback.hasDiscover()) {
                // One that is left from before a local delete is no longer kept up to date.
                forget(callback.getDiscover().getObject());
            }
        }
    }

    /** Drops the route of an instance that is gone, or whose route may be older than the federate's ownership. */
    void forget(long object) {
        Exchange exchange = uplink.exchange();
        if (exchange != null) {
            exchange.routes().forget(object);
            fanout.forget(object);
        }
    }

    /** Gives a receive-order message its execution time, where the federation tunes its clocks. */
    private byte[] onSchedule(byte[] frame) {
        DataFrame message = DataFrame.parse(frame);
        // A federate that regulates by the clock gets no grants, at which its deletions would otherwise expire.
        Time promised =
                message.kind() == FrameKind.DELETE ? uplink.clocks().wall().promisedByClock() : null;
        if (promised != null) {
            federate.objects().expireDeletions(promised);
        }
        boolean scheduled = uplink.clocks().tuned().isUsed()
                && !message.isSentInTimestampOrder()
                && federate.orders().of(message.transportation()) == null;
        return scheduled ? uplink.clocks().tuned().schedule(frame) : frame;
    }

    private void sendToEach(DataFrame message, Exchange exchange) {
        int sent = message.transportation();
        Fanout.Copies copies = message.kind() == FrameKind.UPDATE
                ? fanout.of(message, routeOf(message.target(), exchange), !isReliable(sent))
                : fanout.of(message, routeOf(message, exchange));
        int carrier = Choices.strength(copies.strongest) > strengthOf(sent) ? copies.strongest : sent;
        // A category that orders across senders has to see all of its messages, so it keeps them.
        if (copies.needExecutive && strengthOf(sent) <= Choices.strength(Transportation.RELIABLE)) {
            exchange.fence();
            uplink.send(message.bytes());
            return;
        }
        DeliveryOrder order = federate.orders().of(carrier);
        if (order != null && isReliable(carrier) && carrier != Transportation.ERO) {
            exchange.noteDependent();
        }
        exchange.send(message, copies.frames, carrier, !isReliable(carrier), order == null ? NO_HEADERS : order::send);
    }

    private ObjectRoute routeOf(long object, Exchange exchange) {
        ObjectRoute route = exchange.routes().object(object);
        if (route == null || route.getRediscover()) {
            uplink.call(Request.newBuilder().setRequestRoute(object));
            route = exchange.routes().object(object);
        }
        return route == null ? ObjectRoute.getDefaultInstance() : route;
    }

    private InteractionRoute routeOf(DataFrame interaction, Exchange exchange) {
        if (!interaction.isDirected()) {
            return exchange.routes().interaction((int) interaction.target());
        }
        ObjectRoute route = exchange.routes().object(interaction.directedAt());
        if (route == null || !route.hasDirected()) {
            uplink.call(Request.newBuilder().setRequestDirectedRoute(interaction.directedAt()));
            route = exchange.routes().object(interaction.directedAt());
        }
        return route == null ? InteractionRoute.getDefaultInstance() : route.getDirected();
    }

    private void relay(byte[] frame, int transportation) {
        if (isReliable(transportation) || federate.isReliabilityDemanded()) {
            uplink.send(frame);
        } else {
            DataFrame message = DataFrame.parse(frame);
            uplink.send(message.isSentInTimestampOrder() ? frame : message.inReceiveOrder(true));
        }
    }

    private boolean isForExecutive(DataFrame message) {
        return message.kind() == FrameKind.INTERACTION
                && Categories.isMom(federate.model()
                        .interactionClass((int) message.target())
                        .name());
    }

    private boolean isReliable(int transportation) {
        return transportation == Transportation.RELIABLE
                || federate.model().transportation(transportation).reliable();
    }

    /** A FOM's own transportation type that no order stands behind is plain reliable or best effort. */
    private int strengthOf(int transportation) {
        int plain = isReliable(transportation) ? Transportation.RELIABLE : Transportation.BEST_EFFORT;
        return Choices.strength(federate.orders().of(transportation) == null ? plain : transportation);
    }
}
