package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Envelope;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.SavedArrival;
import org.ordo.time.Time;
import org.ordo.time.order.Event;

/** A message that the federate has yet to be handed, and that a delivery order may hold. */
final class Arrival implements Event {
    private static final byte[] EMPTY = {};

    private final Orders orders;
    private final DataFrame frame;
    private final @Nullable Envelope envelope;

    /** Whether another federate's event brought it along. */
    boolean carried;
    /** The frame whose cost is reported when this is done with; null when nobody is waiting for that. */
    byte @Nullable [] account;
    /** The category in which the federate gets it, after its own choice. */
    int transportation;

    boolean urgent;
    boolean followsLogicalTime;
    /** Whether a later owner's value has been delivered, which only a message that may be lost has to suffer. */
    boolean superseded;

    long sequence;

    Arrival(Orders orders, DataFrame frame, @Nullable Envelope envelope) {
        this.orders = orders;
        this.frame = frame;
        this.envelope = envelope;
        transportation = frame.transportation();
    }

    DataFrame frame() {
        return frame;
    }

    /** Gives the transportation type whose order the sender has served; for a relayed message the federate's own. */
    int carrier() {
        return envelope == null ? transportation : envelope.carrier();
    }

    boolean isLossy() {
        return envelope == null ? Frames.isLossy(frame.bytes()) : envelope.type() == Envelope.Type.DATAGRAM;
    }

    @Override
    public int sender() {
        return frame.sender();
    }

    @Override
    public long number() {
        return envelope == null ? 0 : envelope.number();
    }

    @Override
    public @Nullable Time time() {
        return frame.isTimed() ? orders.timeOf(frame) : null;
    }

    @Override
    public byte[] header() {
        return envelope == null ? EMPTY : envelope.header();
    }

    @Override
    public byte[] payload() {
        return envelope == null ? Envelope.payload(0, 0, frame.bytes()) : envelope.payload();
    }

    @Override
    public boolean isRelayed() {
        return envelope == null;
    }

    @Override
    public boolean isUrgent() {
        return urgent;
    }

    @Override
    public boolean isDue() {
        return orders.isDue(this);
    }

    @Override
    public boolean isEarly() {
        return orders.isEarly(this);
    }

    @Override
    public void discard() {
        orders.done(this);
    }

    @Override
    public byte[] freeze() {
        return SavedArrival.newBuilder()
                .setFrame(ByteString.copyFrom(envelope == null ? frame.bytes() : envelope.bytes()))
                .setCarried(carried)
                .setTransportation(transportation)
                .setUrgent(urgent)
                .setFollowsLogicalTime(followsLogicalTime)
                .setSuperseded(superseded)
                .setSequence(sequence)
                .build()
                .toByteArray();
    }

    static Arrival thaw(Orders orders, byte[] frozen) {
        try {
            SavedArrival saved = SavedArrival.parseFrom(frozen);
            byte[] bytes = saved.getFrame().toByteArray();
            Envelope envelope = FrameKind.of(bytes).isData() ? null : Envelope.parse(bytes);
            Arrival arrival =
                    new Arrival(orders, envelope == null ? DataFrame.parse(bytes) : envelope.message(), envelope);
            arrival.carried = saved.getCarried();
            arrival.transportation = saved.getTransportation();
            arrival.urgent = saved.getUrgent();
            arrival.followsLogicalTime = saved.getFollowsLogicalTime();
            arrival.superseded = saved.getSuperseded();
            arrival.sequence = saved.getSequence();
            return arrival;
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException("these bytes are not what Event.freeze gave", e);
        }
    }
}
