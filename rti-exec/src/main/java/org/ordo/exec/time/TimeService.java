package org.ordo.exec.time;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.Retraction;
import org.ordo.time.Advance;
import org.ordo.time.AdvanceMode;
import org.ordo.time.Bound;
import org.ordo.time.FederateClock;
import org.ordo.time.Interval;
import org.ordo.time.Participant;
import org.ordo.time.Stamp;
import org.ordo.time.Time;
import org.ordo.time.TimeCoordinator;

/**
 * The time management services. An LRC checks their preconditions against the callbacks that its federate has seen, so
 * a request that breaks one here comes from a faulty LRC.
 */
public final class TimeService implements ServiceGroup {
    private final FederationState state;
    private final Audience audience;
    private final TimeCoordinator<DataFrame> coordinator = new TimeCoordinator<>();
    private final Map<Member, Timeline> timelines = new HashMap<>();
    private long lastSequence;
    private Consumer<Member> lateSends = sender -> {};

    public TimeService(FederationState state, Audience audience) {
        this.state = state;
        this.audience = audience;
    }

    public TimeCoordinator<DataFrame> coordinator() {
        return coordinator;
    }

    /** Names who hears of a message that the wall clock has overtaken. */
    public void onLateSend(Consumer<Member> listener) {
        lateSends = listener;
    }

    public Timeline timeline(Member member) {
        return Objects.requireNonNull(timelines.get(member));
    }

    public long lastSequence() {
        return lastSequence;
    }

    public void restoreSequence(long sequence) {
        lastSequence = sequence;
    }

    public void join(Member member) {
        Time initial = state.timeDomain().initial();
        join(member, new FederateClock(initial), Bound.at(initial));
    }

    public Timeline join(Member member, FederateClock clock, Bound horizon) {
        Timeline timeline = new Timeline(member, audience, state.chronicle());
        timeline.attach(coordinator.join(member.handle(), clock, horizon, timeline));
        timelines.put(member, timeline);
        return timeline;
    }

    public void resign(Member member) {
        Timeline timeline = timeline(member);
        timeline.retractables().expire(null, audience);
        coordinator.resign(timeline.participant());
        timelines.remove(member);
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        Participant<DataFrame> participant = timeline(member).participant();
        FederateClock clock = participant.clock();
        switch (request.getServiceCase()) {
            case ENABLE_REGULATION -> {
                require(!clock.isRegulating() && clock.advance() == null, "enable time regulation");
                coordinator.enableRegulation(participant, interval(request.getEnableRegulation()));
            }
            case DISABLE_REGULATION -> {
                require(clock.isRegulating(), "disable time regulation");
                timeline(member).retractables().expire(null, audience);
                coordinator.disableRegulation(participant);
                state.chronicle().changed(member, Change.REGULATION);
            }
            case ENABLE_CONSTRAINT -> {
                require(!clock.isConstrained() && !clock.isAdvancing(), "enable the time constraint");
                coordinator.enableConstraint(participant);
            }
            case DISABLE_CONSTRAINT -> {
                coordinator.disableConstraint(participant);
                state.chronicle().changed(member, Change.CONSTRAINT);
            }
            case MODIFY_LOOKAHEAD -> {
                require(clock.isRegulating() && clock.advance() == null, "modify its lookahead");
                coordinator.modifyLookahead(participant, interval(request.getModifyLookahead()));
            }
            case QUERY_GALT -> {
                return assure(participant, coordinator.galt(participant));
            }
            case QUERY_LITS -> {
                return assure(participant, lits(member, participant));
            }
            case CUT_ADVANCE -> {
                return assure(participant, coordinator.cut(participant));
            }
            case RETRACT -> retract(member, request.getRetract());
            default -> {
                return null;
            }
        }
        return DONE;
    }

    public void advance(Member member, byte[] frame) {
        Participant<DataFrame> participant = timeline(member).participant();
        FederateClock clock = participant.clock();
        Advance advance = new Advance(
                AdvanceMode.ofCode(Frames.mode(frame)), state.timeDomain().decodeTime(Frames.time(frame)));
        require(
                clock.advance() == null
                        && !clock.isConstraintPending()
                        && advance.mode() != AdvanceMode.START_REGULATION
                        && !advance.time().isBefore(clock.time()),
                "advance its time");
        state.chronicle().changed(member, Change.ADVANCING);
        coordinator.request(participant, advance);
    }

    /** Checks the timestamp of a frame that is sent in timestamp order, and gives the frame its place in that order. */
    public TimestampedSend beginSend(Member sender, DataFrame frame) {
        Timeline timeline = timeline(sender);
        Time time = state.timeDomain().decodeTime(frame.time());
        boolean promised =
                timeline.clock().isRegulating() && timeline.clock().sendBound().admits(time);
        require(promised || (timeline.clock().isRegulating() && timeline.isPromisedByClock()), "send that timestamp");
        // A promise that the clock made, and that nobody has relied on yet, can still be taken back.
        boolean late = !promised && coordinator.isRuledOut(time);
        if (late) {
            lateSends.accept(sender);
        }
        Retractable retractable = timeline.retractables().find(frame.serial());
        if (retractable == null && timeline.clock().floor().time().isBefore(time)) {
            long deleted = frame.kind() == FrameKind.DELETE ? frame.target() : 0;
            retractable = new Retractable(frame.serial(), time, deleted, new ArrayList<>());
            timeline.retractables().add(retractable);
        }
        sender.ledger().sentInTimestampOrder(frame);
        return new TimestampedSend(this, new Stamp(time, sender.name(), ++lastSequence), retractable, late);
    }

    /** Queues a message in timestamp order at its receiver's wish, if its sender regulates and its time allows it. */
    public boolean demand(Member receiver, DataFrame message) {
        Member sender = state.member(message.sender());
        if (sender == null
                || !timeline(sender).clock().isRegulating()
                || !timeline(receiver).clock().isConstrained()) {
            return false;
        }
        Time time = state.timeDomain().decodeTime(message.time());
        if (!timeline(sender).clock().sendBound().admits(time)) {
            return false;
        }
        enqueue(receiver, new Stamp(time, sender.name(), ++lastSequence), message.inTimestampOrder());
        return true;
    }

    public void enqueue(Member receiver, Stamp stamp, DataFrame message) {
        coordinator.enqueue(timeline(receiver).participant(), stamp, message);
        receiver.outbox().queued(message.bytes());
    }

    private void retract(Member sender, long serial) {
        Timeline timeline = timeline(sender);
        Retractable message = timeline.retractables().find(serial);
        Time bound = timeline.clock().sendBound().time();
        if (message == null || !bound.isBefore(message.time())) {
            throw Fault.MESSAGE_CAN_NO_LONGER_BE_RETRACTED.because("The message has been retracted already, or its"
                    + " timestamp is not later than " + bound + ", the federate's time plus its lookahead.");
        }
        timeline.retractables().remove(message);
        Set<Member> tooLate = new LinkedHashSet<>();
        for (Retractable.Copy copy : message.copies()) {
            Member receiver = state.member(copy.receiver());
            Stamp stamp = new Stamp(message.time(), sender.name(), copy.sequence());
            if (receiver != null && !coordinator.withdraw(timeline(receiver).participant(), stamp)) {
                tooLate.add(receiver);
            }
        }
        Retraction retraction = Retraction.newBuilder()
                .setSender(sender.handle())
                .setSerial(serial)
                .build();
        tooLate.forEach(receiver -> receiver.post(Callback.newBuilder().setRetraction(retraction)));
        if (message.deletedObject() != 0) {
            audience.deletionRetracted(sender, message.deletedObject());
        }
        coordinator.settle();
    }

    /** A query can cross the start of a save, which withholds messages that have left the timestamp queue. */
    private Optional<Time> lits(Member member, Participant<DataFrame> participant) {
        Optional<Time> withheld = Optional.ofNullable(
                        DataFrame.firstTimestamp(member.outbox().withheld()))
                .map(state.timeDomain()::decodeTime);
        return Stream.concat(withheld.stream(), coordinator.lits(participant).stream())
                .reduce(Time::earlier);
    }

    /** Answers a query, whose result a constrained federate may rely on even if another starts to regulate. */
    private Reply assure(Participant<DataFrame> participant, Optional<Time> least) {
        if (least.isEmpty()) {
            return DONE;
        }
        if (participant.clock().isConstrained()) {
            coordinator.assure(participant, least.get());
        }
        return Reply.newBuilder()
                .setTime(ByteString.copyFrom(least.get().encode()))
                .build();
    }

    private Interval interval(ByteString encoded) {
        return state.timeDomain().decodeInterval(encoded.toByteArray());
    }

    private static void require(boolean allowed, String action) {
        if (!allowed) {
            throw new MalformedFrameException("the federate is in no state to " + action);
        }
    }
}
