package org.ordo.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A federate of a coordinator under test, which notes what it is told. */
final class Member implements Recipient<Stamp> {
    final String name;
    final Participant<Stamp> participant;
    final Set<Stamp> unwanted = new HashSet<>();
    final List<Stamp> delivered = new ArrayList<>();

    private final TimeCoordinator<Stamp> coordinator;
    private final List<String> news = new ArrayList<>();
    private long sequence;

    Member(TimeCoordinator<Stamp> coordinator, int id, String name) {
        this.coordinator = coordinator;
        this.name = name;
        participant = coordinator.join(id, new FederateClock(Ticks.time(0)), Bound.at(Ticks.time(0)), this);
    }

    FederateClock clock() {
        return participant.clock();
    }

    Member regulate(long lookahead) {
        coordinator.enableRegulation(participant, Ticks.interval(lookahead));
        return this;
    }

    Member constrain() {
        coordinator.enableConstraint(participant);
        return this;
    }

    Member ask(AdvanceMode mode, long time) {
        coordinator.request(participant, new Advance(mode, Ticks.time(time)));
        return this;
    }

    Stamp send(long time, Member... receivers) {
        Stamp stamp = new Stamp(Ticks.time(time), name, ++sequence);
        assertThat(clock().sendBound().admits(stamp.time()))
                .as("%s may send at %d", name, time)
                .isTrue();
        for (Member receiver : receivers) {
            coordinator.enqueue(receiver.participant, stamp, stamp);
        }
        coordinator.settle();
        return stamp;
    }

    /** Gives what it has been told since the last call. */
    List<String> news() {
        List<String> latest = List.copyOf(news);
        news.clear();
        return latest;
    }

    /** Forgets the news so far. */
    Member settled() {
        news.clear();
        return this;
    }

    @Override
    public boolean wants(Stamp message) {
        return !unwanted.contains(message);
    }

    @Override
    public void deliver(Stamp message, boolean inTimestampOrder) {
        delivered.add(message);
        news.add(message.senderName() + "@" + message.time() + (inTimestampOrder ? "" : " unordered"));
    }

    @Override
    public void discard(Stamp message) {
        news.add("discarded " + message.time());
    }

    @Override
    public void granted(Time time) {
        news.add("grant " + time);
    }

    @Override
    public void regulationEnabled(Time time, Bound floor) {
        news.add("regulating " + time + ", " + floor);
    }

    @Override
    public void constraintEnabled(Time time) {
        news.add("constrained " + time);
    }
}
