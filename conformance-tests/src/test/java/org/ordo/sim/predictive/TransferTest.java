package org.ordo.sim.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.api.predictive.PredictiveOwnership.Strategy;
import org.ordo.api.predictive.Predictor;

/** When requests leave and who wins, in milliseconds of virtual time. No two federates' clocks agree. */
class TransferTest {
    private static final String ASK = "attributeOwnershipAcquisition";

    private final Table table = new Table(1);

    @Test
    void thePapersPullAsksAtOnceAndThenJustInTime() {
        Actor a = table.seat("a", 100, Strategy.PREDICTIVE_PULL);
        Actor b = table.seat("b", 100, Strategy.PREDICTIVE_PULL);
        b.expects(3200, 4000).withdraws(4000).expects(5200, 6000);
        a.expects(4200, 5000).withdraws(5000);
        table.runUntil(7000);
        assertThat(b.times(ASK)).containsExactly(3200L, 5600L);
        assertThat(b.times("acquired")).containsExactly(3600L, 6000L);
        assertThat(a.times("released")).containsExactly(3600L, 6000L);
        assertThat(a.times("asked to release")).isEmpty();
    }

    @Test
    void aNegotiatedPushTakesTwoMoreHopsThanThePapers() {
        Actor owner = table.seat("owner", 100, null);
        Actor taker = table.seat("taker", 100, null);
        owner.at(0, () -> owner.rti.negotiatedAttributeOwnershipDivestiture(owner.object, owner.set("A"), null));
        taker.at(200, () -> taker.rti.attributeOwnershipAcquisitionIfAvailable(taker.object, taker.set("A")));
        owner.at(400, () -> owner.rti.confirmDivestiture(owner.object, owner.set("A"), null));
        table.runUntil(1000);
        assertThat(taker.times("offered")).containsExactly(200L);
        assertThat(taker.times("notified")).containsExactly(600L);
    }

    @Test
    void pullPushDeniesAllAndOffersToTheEarliestAtTheLastSafeMoment() {
        Actor custodian = table.seat("custodian", 50, Strategy.PULL_PUSH);
        Actor near = table.seat("near", 20, Strategy.PULL_PUSH).expects(0, 3000).withdraws(3500);
        Actor far = table.seat("far", 200, Strategy.PULL_PUSH).expects(0, 3005);
        table.runUntil(3400);
        // Three trips of 70 ms, a denial of 100 ms, and 1 ms to spare.
        assertThat(custodian.times("attributeOwnershipReleaseDenied")).containsExactly(2689L);
        assertThat(custodian.times("negotiatedAttributeOwnershipDivestiture")).containsExactly(2789L);
        assertThat(near.times("acquired")).containsExactly(2999L);
        assertThat(far.times("outbid")).hasSize(1);
        assertThat(far.times("offered")).isEmpty();
        assertThat(far.times("unavailable")).isEmpty();
    }

    @Test
    void arbitrationSavesTheRoundTripToTheCustodian() {
        table.seat("custodian", 200, Strategy.ARBITRATED);
        Actor hurried = table.seat("hurried", 20, Strategy.ARBITRATED).expects(1000, 1000);
        table.runUntil(2000);
        assertThat(hurried.times("acquired")).containsExactly(1040L);
    }

    @Test
    void arbitrationFallsBackToPullPushOnAnotherRti() {
        Actor custodian = table.seat("custodian", 50, Strategy.ARBITRATED);
        Actor contender = table.seat("contender", 20, Strategy.ARBITRATED).expects(0, 3000);
        table.actors.forEach(actor -> actor.standardOnly = true);
        table.runUntil(4000);
        assertThat(contender.times("acquired")).containsExactly(2999L);
        assertThat(custodian.times("entrust")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PULL_PUSH", "ADAPTIVE", "ARBITRATED"})
    void aRevisionInTheQueueChangesTheWinner(Strategy strategy) {
        table.seat("custodian", 20, strategy);
        Actor slowed = table.seat("slowed", 20, strategy).expects(0, 3000);
        Actor steady = table.seat("steady", 40, strategy).expects(0, 3020).withdraws(3100);
        table.seat("distant", 200, strategy);
        slowed.at(2700, () -> slowed.need.revise(slowed.clockAt(3040)));
        table.runUntil(6000);
        assertThat(steady.times("acquired")).singleElement().matches(ms -> ms <= 3020);
        assertThat(slowed.times("notified")).singleElement().matches(ms -> ms > 3100);
        assertThat(slowed.times("acquired")).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"PULL_PUSH", "ADAPTIVE", "ARBITRATED"})
    void aWithdrawnNeedCausesNoTransfer(Strategy strategy) {
        table.seat("custodian", 20, strategy);
        Actor fickle = table.seat("fickle", 20, strategy).expects(0, 3000).withdraws(2700);
        table.seat("distant", 200, strategy);
        table.runUntil(5000);
        assertThat(fickle.times("cancelAttributeOwnershipAcquisition")).containsExactly(2700L);
        assertThat(fickle.times("notified")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PULL_PUSH", "ARBITRATED"})
    void aWinnerGivesWayToAnEarlierNeedThatCameLate(Strategy strategy) {
        table.seat("custodian", 5, strategy);
        Actor winner = table.seat("winner", 5, strategy);
        winner.at(0, () -> winner.need = winner.predictive.expect(winner.object, winner.set("A"), winner.clockAt(0)));
        winner.at(500, () -> winner.need.revise(winner.clockAt(700)));
        Actor sudden = table.seat("sudden", 5, strategy).expects(600, 640).withdraws(650);
        table.seat("distant", 200, strategy);
        table.runUntil(2000);
        assertThat(sudden.times("acquired")).singleElement().matches(ms -> ms <= 640);
        assertThat(winner.times("outbid")).hasSize(1);
        assertThat(winner.times("acquired")).hasSize(2);
    }

    @Test
    void aContenderThatComesLateAsksEarlier() {
        Actor slow = table.seat("slow", 20, Strategy.PULL_PUSH);
        Actor eager = table.seat("eager", 20, Strategy.PULL_PUSH);
        for (long startMs = 0; startMs < 20_000; startMs += 4000) {
            // The custodian looks up only 10 ms after the need, unless it has handed over before its nap.
            slow.at(startMs + 1700, () -> table.network.sleep(310 * Table.MS));
            eager.expects(startMs, startMs + 2000).withdraws(startMs + 2500);
            slow.expects(startMs + 2600, 0).withdraws(startMs + 3000);
        }
        table.runUntil(20_000);
        assertThat(eager.times(ASK).stream().map(ms -> 2000 - ms % 4000).toList())
                .hasSize(5)
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @Test
    void adaptivePullsOverEqualLinks() {
        table.seat("custodian", 100, Strategy.ADAPTIVE);
        Actor first = table.seat("first", 100, Strategy.ADAPTIVE).expects(0, 3000);
        table.seat("second", 100, Strategy.ADAPTIVE).expects(0, 3010);
        table.runUntil(4000);
        assertThat(first.times(ASK)).containsExactly(2600L);
        assertThat(first.times("acquired")).containsExactly(3000L);
    }

    @Test
    void adaptiveQueuesOverUnequalLinksUntilNobodyContends() {
        Actor a = table.seat("a", 20, Strategy.ADAPTIVE);
        Actor b = table.seat("b", 20, Strategy.ADAPTIVE);
        table.seat("bystander", 50, Strategy.ADAPTIVE);
        for (long startMs = 0; startMs < 64_000; startMs += 2000) {
            b.expects(startMs, startMs + 900).withdraws(startMs + 950);
            a.expects(startMs + 1000, startMs + 1900).withdraws(startMs + 1950);
        }
        table.runUntil(64_000);
        List<Long> leadsMs = b.times(ASK).stream().map(ms -> 900 - ms % 2000).toList();
        assertThat(leadsMs.get(0)).isGreaterThan(500);
        assertThat(leadsMs).last().isEqualTo(80L);
    }

    @Test
    void aPredictorIsFollowedUntilThePathIsLocked() {
        table.seat("custodian", 100, Strategy.PULL_PUSH);
        Actor runner = table.seat("runner", 100, Strategy.PULL_PUSH);
        runner.pathLocking = true;
        Predictor heuristic = nowNs -> nowNs < runner.clockAt(2000)
                ? OptionalLong.empty()
                : OptionalLong.of(runner.clockAt(nowNs < runner.clockAt(4000) ? 5000 : 9000));
        runner.at(0, () -> runner.need = runner.predictive.expect(runner.object, runner.set("A"), heuristic));
        runner.at(
                4500, () -> assertThat(runner.need.revise(runner.clockAt(8000))).isFalse());
        table.runUntil(6000);
        assertThat(runner.times("lockPath")).hasSize(1).isEqualTo(runner.times(ASK));
        assertThat(runner.times("acquired")).containsExactly(4999L);
    }

    @ParameterizedTest
    @EnumSource
    void aTimeInThePastMeansNowAndTheEndOfTimeNever(Strategy strategy) {
        table.seat("custodian", 10, strategy);
        Actor actor = table.seat("actor", 10, strategy);
        actor.at(0, () -> actor.need = actor.predictive.expect(actor.object, actor.set("A"), Long.MIN_VALUE));
        actor.at(
                500,
                () -> assertThatThrownBy(() -> actor.predictive.expect(actor.object, actor.set("A", "B"), 0))
                        .hasMessageContaining("another need"));
        actor.at(1000, () -> actor.predictive.expect(actor.object, actor.set("B"), Long.MAX_VALUE));
        table.runUntil(3000);
        assertThat(actor.times("acquired")).singleElement().matches(ms -> ms <= 40);
    }
}
