package org.ordo.exec.time;

import com.google.protobuf.ByteString;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.Chronicle;
import org.ordo.exec.state.Member;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FlushGrant;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.RegulationStart;
import org.ordo.net.wire.TimeBound;
import org.ordo.time.Bound;
import org.ordo.time.FederateClock;
import org.ordo.time.Participant;
import org.ordo.time.Recipient;
import org.ordo.time.Time;

/** One member's part in time management: it turns the coordinator's decisions into frames. */
public final class Timeline implements Recipient<DataFrame> {
    private final Member member;
    private final Audience audience;
    private final Chronicle chronicle;
    private final Retractables retractables = new Retractables();
    private @Nullable Participant<DataFrame> participant;
    private boolean promisedByClock;

    Timeline(Member member, Audience audience, Chronicle chronicle) {
        this.chronicle = chronicle;
        this.member = member;
        this.audience = audience;
    }

    public Participant<DataFrame> participant() {
        return Objects.requireNonNull(participant);
    }

    public FederateClock clock() {
        return participant().clock();
    }

    public Retractables retractables() {
        return retractables;
    }

    /** Whether the wall clock may have raised its promise above what its LRC checks sends against. */
    public boolean isPromisedByClock() {
        return promisedByClock;
    }

    public void promiseByClock() {
        promisedByClock = true;
    }

    /** Forgets the messages that its promise has passed. */
    public void expireRetractables() {
        retractables.expire(clock().floor().time(), audience);
    }

    void attach(Participant<DataFrame> joined) {
        participant = joined;
    }

    @Override
    public boolean wants(DataFrame message) {
        return audience.wants(member, message);
    }

    @Override
    public void deliver(DataFrame message, boolean inTimestampOrder) {
        member.outbox().dequeued(message.bytes());
        // The grant is likely to follow, and one write for both spares the federate a wake-up.
        member.outbox().post(inTimestampOrder ? message.bytes() : message.inReceiveOrder(), Urgency.LATER);
        audience.delivered(member, message);
    }

    @Override
    public void discard(DataFrame message) {
        member.outbox().dequeued(message.bytes());
    }

    @Override
    public void granted(Time time) {
        member.outbox().post(Frames.grant(time.encode()), Urgency.NOW);
        afterGrant();
    }

    @Override
    public void flushed(Time time, Time optimistic) {
        if (!member.isHla4()) {
            granted(time);
            return;
        }
        member.post(Callback.newBuilder()
                .setFlushGranted(FlushGrant.newBuilder()
                        .setTime(ByteString.copyFrom(time.encode()))
                        .setOptimisticTime(ByteString.copyFrom(optimistic.encode()))));
        afterGrant();
    }

    private void afterGrant() {
        expireRetractables();
        chronicle.changed(member, Change.GRANTED);
    }

    @Override
    public void regulationEnabled(Time time, Bound floor) {
        member.post(Callback.newBuilder()
                .setRegulationEnabled(RegulationStart.newBuilder()
                        .setTime(ByteString.copyFrom(time.encode()))
                        .setFloor(toWire(floor))));
        chronicle.changed(member, Change.REGULATION);
    }

    @Override
    public void constraintEnabled(Time time) {
        member.post(Callback.newBuilder().setConstraintEnabled(ByteString.copyFrom(time.encode())));
        chronicle.changed(member, Change.CONSTRAINT);
    }

    public static TimeBound toWire(Bound bound) {
        return TimeBound.newBuilder()
                .setTime(ByteString.copyFrom(bound.time().encode()))
                .setExclusive(bound.exclusive())
                .build();
    }
}
