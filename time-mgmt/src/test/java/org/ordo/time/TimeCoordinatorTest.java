package org.ordo.time;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeCoordinatorTest {
    private static final AdvanceMode ADVANCE = AdvanceMode.TIME_ADVANCE;
    private static final AdvanceMode AVAILABLE = AdvanceMode.TIME_ADVANCE_AVAILABLE;
    private static final AdvanceMode NEXT = AdvanceMode.NEXT_MESSAGE;
    private static final AdvanceMode FLUSH = AdvanceMode.FLUSH_QUEUE;

    private final TimeCoordinator<Stamp> coordinator = new TimeCoordinator<>();
    private final Member b = new Member(coordinator, 1, "b");
    private final Member a = new Member(coordinator, 2, "a");
    private final Member c = new Member(coordinator, 3, "c");

    @Test
    void messagesComeByTimeThenSenderNameThenSendOrder() {
        a.regulate(1);
        b.regulate(1);
        c.constrain().ask(ADVANCE, 10).settled();
        Stamp late = b.send(8, c);
        Stamp first = a.send(8, c);
        Stamp second = a.send(8, c);
        Stamp early = b.send(3, c);
        a.ask(ADVANCE, 10);
        assertThat(c.news()).isEmpty();
        b.ask(ADVANCE, 10);
        assertThat(c.delivered).containsExactly(early, first, second, late);
        assertThat(c.news()).endsWith("grant 10");
    }

    @Test
    void aNextMessageRequestIsNoPromise() {
        a.regulate(1);
        c.regulate(1).constrain().ask(NEXT, Long.MAX_VALUE).settled();
        b.constrain().ask(ADVANCE, 20).settled();
        a.send(5, c);
        a.ask(ADVANCE, 100);
        assertThat(c.news()).containsExactly("a@5", "grant 5");
        assertThat(b.news()).isEmpty();
        assertThat(coordinator.galt(b.participant)).contains(Ticks.time(6));
        assertThat(coordinator.heldBackBy(b.participant)).contains(3);
    }

    @Test
    void theSlowestRegulatorsGaltCountsRepliesToItsOwnMessages() {
        a.regulate(1).constrain();
        b.regulate(2).constrain().ask(NEXT, 100);
        assertThat(coordinator.galt(a.participant)).contains(Ticks.time(3));
    }

    @Test
    void zeroLookaheadLeavesAnAvailableGrantsTimeOpen() {
        a.regulate(0).ask(AVAILABLE, 5);
        c.constrain().ask(AVAILABLE, 5);
        assertThat(c.news()).endsWith("grant 5");
        a.send(5, c);
        c.ask(ADVANCE, 5);
        assertThat(c.news()).isEmpty();
        a.ask(ADVANCE, 5);
        assertThat(c.news()).containsExactly("a@5", "grant 5");
        assertThat(a.clock().sendBound()).isEqualTo(Bound.above(Ticks.time(5)));
    }

    @Test
    void aLateConstraintWaitsUntilNothingEarlierCanCome() {
        a.regulate(1);
        c.ask(ADVANCE, 50).settled().constrain();
        a.ask(ADVANCE, 48);
        assertThat(c.news()).isEmpty();
        a.ask(ADVANCE, 49);
        assertThat(c.news()).containsExactly("constrained 50");
    }

    @Test
    void aLateRegulatorStartsBeyondWhatOthersHaveReachedOrBeenTold() {
        c.constrain().ask(ADVANCE, 50);
        assertThat(a.regulate(0).news()).containsExactly("regulating 50, later than 50");
        coordinator.assure(c.participant, Ticks.time(70));
        assertThat(b.regulate(2).news()).containsExactly("regulating 70, at least 72");
    }

    @Test
    void aFlushReleasesEverythingAndGrantsOnlyWhatIsSafe() {
        a.regulate(4);
        a.send(9, c.constrain().settled());
        a.send(6, c);
        assertThat(coordinator.lits(c.participant)).contains(Ticks.time(4));
        assertThat(c.ask(FLUSH, 20).news()).containsExactly("a@6", "a@9", "grant 4");
        a.send(7, c);
        a.ask(ADVANCE, 30);
        assertThat(coordinator.lits(c.participant)).contains(Ticks.time(7));
        assertThat(c.ask(FLUSH, 20).news()).containsExactly("a@7", "grant 7");
        assertThat(c.ask(FLUSH, 20).news()).containsExactly("grant 20");
    }

    @Test
    void withdrawnAndUnwantedMessagesCauseNoGrant() {
        a.regulate(1);
        c.constrain().ask(NEXT, 10).settled();
        Stamp retracted = a.send(3, c);
        c.unwanted.add(a.send(4, c));
        Stamp kept = a.send(5, c);
        assertThat(coordinator.withdraw(c.participant, retracted)).isTrue();
        a.ask(ADVANCE, 10);
        assertThat(c.news()).containsExactly("discarded 3", "discarded 4", "a@5", "grant 5");
        assertThat(coordinator.withdraw(c.participant, kept)).isFalse();
    }

    @Test
    void givingUpTheConstraintEmptiesTheQueueAndGrants() {
        a.regulate(1).send(30, c.constrain().ask(ADVANCE, 10).settled());
        coordinator.disableConstraint(c.participant);
        assertThat(c.news()).containsExactly("a@30 unordered", "grant 10");
    }

    @Test
    void aRegulatorThatLeavesHoldsNobodyBack() {
        a.regulate(1).send(5, c.constrain().ask(ADVANCE, 10).settled());
        b.regulate(1);
        coordinator.resign(a.participant);
        assertThat(c.news()).isEmpty();
        coordinator.disableRegulation(b.participant);
        assertThat(c.news()).containsExactly("a@5", "grant 10");
        assertThat(coordinator.galt(c.participant)).isEmpty();
    }

    @Test
    void aBarrierStopsFederatesOnceTheyHaveEverythingUpToIt() {
        a.regulate(1).send(5, c.constrain().settled());
        a.send(6, c);
        coordinator.setBarrier(Ticks.time(5));
        c.ask(ADVANCE, 10);
        assertThat(coordinator.allAtBarrier()).isFalse();
        a.ask(ADVANCE, 10);
        assertThat(c.news()).containsExactly("a@5");
        assertThat(coordinator.allAtBarrier()).isTrue();
        assertThat(coordinator.hasPassed(Ticks.time(5))).isTrue();
        assertThat(coordinator.hasPassed(Ticks.time(6))).isFalse();
        coordinator.setBarrier(null);
        assertThat(c.news()).containsExactly("a@6", "grant 10");
    }

    @Test
    void beingToldTheGaltIsNotPassingIt() {
        c.constrain().ask(ADVANCE, 10);
        coordinator.assure(c.participant, Ticks.time(70));
        assertThat(coordinator.hasPassed(Ticks.time(9))).isTrue();
        assertThat(coordinator.hasPassed(Ticks.time(11))).isFalse();
    }

    @Test
    void theFinalTimeIsGrantedWithoutOverflow() {
        a.regulate(5).constrain().ask(ADVANCE, Long.MAX_VALUE);
        assertThat(a.news()).endsWith("grant " + Long.MAX_VALUE);
        assertThat(c.constrain().ask(NEXT, Long.MAX_VALUE).news()).endsWith("grant " + Long.MAX_VALUE);
    }
}
