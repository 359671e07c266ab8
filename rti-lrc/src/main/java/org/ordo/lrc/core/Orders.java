package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Choices;
import org.ordo.fom.Transportation;
import org.ordo.lrc.clock.ScheduledOrder;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.SavedOrders;
import org.ordo.time.Advance;
import org.ordo.time.FederateClock;
import org.ordo.time.Time;
import org.ordo.time.order.DeliveryOrder;
import org.ordo.time.order.Event;
import org.ordo.time.order.OrderContext;

/**
 * Runs the federate's delivery orders. Messages pass through here as the federate evokes, not as they arrive, so what
 * an order has given out is exactly what the federate has seen. A message of no order passes straight through.
 */
final class Orders implements OrderContext {
    private final Federate federate;
    private final Map<Integer, Optional<DeliveryOrder>> byTransportation = new HashMap<>();
    private final Map<String, DeliveryOrder> started = new TreeMap<>();
    private final HeldMessages held = new HeldMessages();
    /** Messages of no order, taken early for one that looks ahead, or waiting behind a held update. */
    private final Deque<Arrival> waiting = new ArrayDeque<>();
    /** The epoch of each sender's last marker. */
    private final Map<Integer, Integer> epochs = new HashMap<>();

    private final StaleValues staleValues = new StaleValues();
    private final DirectMessages direct;
    /** The started orders, as a list that is replaced and never changed. */
    private List<DeliveryOrder> running = List.of();

    private boolean looksAhead;
    /** Each message asks for its order several times, and most have the same as the one before. */
    private int lastTransportation = Transportation.RELIABLE;

    private @Nullable DeliveryOrder lastOrder;
    private long lastSequence;
    private long dropped;

    Orders(Federate federate) {
        this.federate = federate;
        direct = new DirectMessages(federate);
    }

    /** Gives the order of a transportation type, or null when it has none. */
    @Nullable
    DeliveryOrder of(int transportation) {
        if (transportation == Transportation.RELIABLE || transportation == Transportation.BEST_EFFORT) {
            return null;
        }
        if (transportation != lastTransportation) {
            lastOrder = byTransportation
                    .computeIfAbsent(
                            transportation,
                            handle -> Optional.ofNullable(named(
                                    federate.model().transportation(handle).name())))
                    .orElse(null);
            lastTransportation = transportation;
        }
        return lastOrder;
    }

    boolean isHolding() {
        return !held.isEmpty();
    }

    boolean looksAhead() {
        return looksAhead;
    }

    long nsUntilScheduled() {
        return started.get(ScheduledOrder.NAME) instanceof ScheduledOrder order ? order.nsUntilNext() : Long.MAX_VALUE;
    }

    long dropped() {
        return dropped;
    }

    /** Takes a message or an envelope, and gives it back when it is to be delivered at once. */
    @Nullable
    Arrival admit(byte[] frame, boolean ahead) {
        Envelope envelope = FrameKind.of(frame).isData() ? null : Envelope.parse(frame);
        if (envelope != null && envelope.type() != Envelope.Type.MESSAGE && envelope.type() != Envelope.Type.DATAGRAM) {
            note(envelope);
            federate.uplink().consumed(frame);
            return null;
        }
        if (envelope == null) {
            return admit(new Arrival(this, DataFrame.parse(frame), null), frame, ahead);
        }
        Arrival arrival = null;
        try {
            arrival = new Arrival(this, direct.open(envelope), envelope);
            return admit(arrival, frame, ahead);
        } catch (MalformedFrameException | Refusal | IllegalArgumentException damaged) {
            direct.report(envelope, damaged);
            if (arrival == null) {
                federate.uplink().consumed(frame);
            } else {
                done(arrival);
            }
            return null;
        }
    }

    private @Nullable Arrival admit(Arrival arrival, byte[] frame, boolean ahead) {
        arrival.account = frame;
        if (arrival.frame().isReceivedInTimestampOrder()) {
            return arrival;
        }
        DeliveryOrder order = classify(arrival);
        if (order == null && arrival.frame().isScheduled()) {
            order = named(ScheduledOrder.NAME);
        }
        if (order == null && !ahead && waiting.isEmpty() && !held.blocks(arrival)) {
            return arrival;
        }
        if (arrival.isLossy()
                && held.lossyBytes() >= federate.deployment().limits().getSlowBytes()) {
            dropped++;
            done(arrival);
            return null;
        }
        held.add(arrival);
        if (order == null) {
            waiting.add(arrival);
        } else {
            order.arrive(arrival);
        }
        return null;
    }

    /** Gives a held message that can be delivered now, or null. */
    @Nullable
    Arrival next() {
        if (!waiting.isEmpty()
                && waiting.peek() == held.oldest()
                && waiting.peek().isDue()) {
            return waiting.poll();
        }
        Arrival released = nextOrdered();
        if (released != null || waiting.isEmpty()) {
            return released;
        }
        Set<Integer> blocked = new HashSet<>();
        for (Iterator<Arrival> each = waiting.iterator(); each.hasNext(); ) {
            Arrival arrival = each.next();
            if (!blocked.contains(arrival.sender()) && arrival.isDue()) {
                each.remove();
                return arrival;
            }
            blocked.add(arrival.sender());
        }
        return null;
    }

    /** Puts back a message that cannot be handed over after all; it is the next. */
    void postpone(Arrival arrival) {
        held.add(arrival);
        waiting.addFirst(arrival);
    }

    /** Gives what is left of a message for the federate, now that newer values may have come; null for nothing. */
    @Nullable
    DataFrame leftOf(Arrival arrival) {
        return arrival.superseded ? null : staleValues.fresh(arrival);
    }

    /** Ends a message's stay, and gives what is left of it. */
    @Nullable
    DataFrame deliver(Arrival arrival) {
        DataFrame fresh = leftOf(arrival);
        dropped += arrival.superseded ? 1 : 0;
        held.supersede(arrival);
        done(arrival);
        return fresh;
    }

    void done(Arrival arrival) {
        if (!held.isEmpty()) {
            held.remove(arrival);
        }
        if (!arrival.carried && !arrival.isRelayed() && !arrival.isLossy() && held.isEmpty()) {
            staleValues.caughtUp(arrival.sender(), arrival.number());
        }
        if (arrival.account != null) {
            federate.uplink().consumed(arrival.account);
            arrival.account = null;
        }
    }

    boolean isDue(Arrival arrival) {
        return !isEarly(arrival) && !held.blocks(arrival);
    }

    boolean isEarly(Arrival arrival) {
        FederateClock clock = federate.timing().clock();
        if (arrival.followsLogicalTime
                && clock.isConstrained()
                && arrival.frame().isTimed()) {
            Advance advance = clock.advance();
            Time requested = advance != null && clock.isAdvancing() ? advance.time() : clock.time();
            return requested.isBefore(timeOf(arrival.frame()));
        }
        return false;
    }

    Time timeOf(DataFrame frame) {
        return federate.timing().domain().decodeTime(frame.time());
    }

    @Override
    public int self() {
        return federate.handle();
    }

    @Override
    public @Nullable String setting(String key) {
        return federate.deployment().settings().text(key);
    }

    @Override
    public @Nullable Event unpack(byte[] payload) {
        DataFrame frame = DataFrame.parse(Arrays.copyOfRange(payload, Envelope.PAYLOAD_PREFIX_BYTES, payload.length));
        byte[] head = new Envelope.Origin(0, frame.sender())
                .head(Envelope.Type.MESSAGE, self(), 0, Transportation.ERO, new byte[0]);
        Envelope envelope = Envelope.parse(Envelope.join(head, payload));
        // Only its sender's marker shows that everything it depends on in the executive's stream has come.
        if (!Objects.equals(epochs.get(frame.sender()), envelope.epoch())) {
            return null;
        }
        Arrival arrival = new Arrival(this, frame, envelope);
        arrival.carried = true;
        classify(arrival);
        held.add(arrival);
        return arrival;
    }

    @Override
    public Event thaw(byte[] frozen) {
        Arrival arrival = Arrival.thaw(this, frozen);
        held.add(arrival);
        return arrival;
    }

    void save(LrcState.Builder state) {
        SavedOrders.Builder saved =
                state.getOrdersBuilder().setLastSequence(lastSequence).putAllEpochs(epochs);
        started.forEach((name, order) -> saved.putStates(name, ByteString.copyFrom(order.save())));
        waiting.forEach(arrival -> saved.addWaiting(ByteString.copyFrom(arrival.freeze())));
        staleValues.save(saved);
    }

    void restore(LrcState state) {
        SavedOrders saved = state.getOrders();
        lastSequence = saved.getLastSequence();
        epochs.putAll(saved.getEpochsMap());
        saved.getStatesMap()
                .forEach((name, bytes) -> Optional.ofNullable(named(name))
                        .ifPresentOrElse(
                                order -> order.restore(bytes.toByteArray()),
                                () -> Uplink.warn("The save holds events of " + name
                                        + ", whose order is not on the class path.")));
        saved.getWaitingList().forEach(frozen -> waiting.add((Arrival) thaw(frozen.toByteArray())));
        staleValues.restore(saved);
    }

    /** Reports everything held as consumed, because a restore replaces it. */
    void abandon() {
        held.all().stream()
                .filter(arrival -> arrival.account != null && Frames.isCounted(arrival.account))
                .forEach(this::done);
    }

    private @Nullable Arrival nextOrdered() {
        for (DeliveryOrder order : running) {
            Arrival released = (Arrival) order.next();
            if (released == null) {
                continue;
            }
            DeliveryOrder chosen = of(released.transportation);
            if (chosen == null || chosen == order || !chosen.traits().looksAhead()) {
                return released;
            }
            // The subscriber wants priority order for what came in a stronger one.
            released.urgent = false;
            released.followsLogicalTime = chosen.traits().followsLogicalTime();
            chosen.arrive(released);
            return nextOrdered();
        }
        return null;
    }

    /** Applies the subscriber's choice, and gives the order that takes the message. */
    private @Nullable DeliveryOrder classify(Arrival arrival) {
        arrival.sequence = ++lastSequence;
        if (arrival.frame().kind() == FrameKind.DELETE) {
            return null;
        }
        int choice = federate.categories().choiceFor(arrival.frame());
        if (choice != Choices.NONE && choice != Transportation.TIMESTAMP_ORDER && isHonoured(choice, arrival)) {
            arrival.transportation = choice;
        }
        DeliveryOrder own = of(arrival.transportation);
        DeliveryOrder carrier = of(arrival.carrier());
        arrival.followsLogicalTime = own != null && own.traits().followsLogicalTime();
        arrival.urgent = carrier != null && carrier != own;
        if (carrier == null || (arrival.urgent && carrier.traits().looksAhead())) {
            arrival.urgent = false;
            return own;
        }
        return carrier;
    }

    /** A choice that was made after the message was sent may ask for more than the message has. */
    private static boolean isHonoured(int choice, Arrival arrival) {
        if (!Choices.needsReliability(choice)) {
            return true;
        }
        return !arrival.isLossy()
                && (arrival.isRelayed()
                        || choice == Transportation.RELIABLE
                        || Choices.strength(choice) <= Choices.strength(arrival.carrier()));
    }

    private void note(Envelope envelope) {
        if (envelope.type() != Envelope.Type.LEFT) {
            epochs.put(envelope.from(), envelope.epoch());
            return;
        }
        epochs.remove(envelope.from());
        staleValues.caughtUp(envelope.from(), held.isEmpty() ? Long.MAX_VALUE : 0);
        OrderCatalog.transportations()
                .forEach(name -> Objects.requireNonNull(named(name)).left(envelope.from()));
    }

    private @Nullable DeliveryOrder named(String transportation) {
        DeliveryOrder order = started.get(transportation);
        if (order == null) {
            order = transportation.equals(ScheduledOrder.NAME)
                    ? new ScheduledOrder(
                            federate.uplink().clocks().tuned(),
                            event -> ((Arrival) event).frame().schedule())
                    : OrderCatalog.newOrder(transportation);
            if (order != null) {
                order.start(this);
                started.put(transportation, order);
                running = List.copyOf(started.values());
                looksAhead |= order.traits().looksAhead();
            }
        }
        return order;
    }
}
