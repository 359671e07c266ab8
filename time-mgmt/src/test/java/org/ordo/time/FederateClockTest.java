package org.ordo.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FederateClockTest {
    private final FederateClock clock = new FederateClock(Ticks.time(0));

    @Test
    void aShorterLookaheadTakesEffectOnlyAsTimeAdvances() {
        regulate(10);
        clock.modifyLookahead(Ticks.interval(2));
        assertThat(clock.lookahead()).isEqualTo(Ticks.interval(10));
        advanceTo(5);
        assertThat(clock.lookahead()).isEqualTo(Ticks.interval(5));
        assertThat(clock.sendBound()).isEqualTo(Bound.at(Ticks.time(10)));
        advanceTo(9);
        assertThat(clock.lookahead()).isEqualTo(Ticks.interval(2));
        assertThat(clock.sendBound()).isEqualTo(Bound.at(Ticks.time(11)));
    }

    @Test
    void aLongerLookaheadTakesEffectAtOnce() {
        regulate(1);
        clock.modifyLookahead(Ticks.interval(7));
        assertThat(clock.sendBound()).isEqualTo(Bound.at(Ticks.time(7)));
    }

    @Test
    void anAdvancingFederateSendsFromItsRequestedTimeUntilAnEarlierGrant() {
        regulate(1);
        clock.request(new Advance(AdvanceMode.NEXT_MESSAGE, Ticks.time(20)));
        assertThat(clock.sendBound()).isEqualTo(Bound.at(Ticks.time(21)));
        clock.grant(Ticks.time(4));
        assertThat(clock.sendBound()).isEqualTo(Bound.at(Ticks.time(5)));
    }

    @ParameterizedTest
    @CsvSource({
        "TIME_ADVANCE,false",
        "NEXT_MESSAGE,false",
        "TIME_ADVANCE_AVAILABLE,true",
        "NEXT_MESSAGE_AVAILABLE,true",
        "FLUSH_QUEUE,true"
    })
    void withZeroLookaheadOnlyAPlainGrantClosesItsTime(AdvanceMode mode, boolean open) {
        regulate(0);
        clock.request(new Advance(mode, Ticks.time(5)));
        clock.grant(Ticks.time(5));
        assertThat(clock.sendBound().admits(Ticks.time(5))).isEqualTo(open);
        assertThat(clock.sendBound().admits(Ticks.time(6))).isTrue();
    }

    @ParameterizedTest
    @EnumSource(AdvanceMode.class)
    void aSavedClockComesBackWhole(AdvanceMode mode) {
        regulate(0);
        advanceTo(3);
        clock.setConstrained(true);
        clock.request(new Advance(mode, Ticks.time(8)));
        byte[] saved = clock.encode();
        assertThat(FederateClock.decode(Ticks.DOMAIN, saved))
                .usingRecursiveComparison()
                .isEqualTo(clock);
        for (int length = 0; length < saved.length; length++) {
            byte[] cut = Arrays.copyOf(saved, length);
            assertThatThrownBy(() -> FederateClock.decode(Ticks.DOMAIN, cut))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    private void regulate(long lookahead) {
        clock.requestRegulation(Ticks.interval(lookahead), Bound.at(clock.time()));
        assertThat(clock.isRegulationPending()).isTrue();
        clock.grant(clock.time());
        assertThat(clock.isRegulating()).isTrue();
    }

    private void advanceTo(long time) {
        clock.request(new Advance(AdvanceMode.TIME_ADVANCE, Ticks.time(time)));
        clock.grant(Ticks.time(time));
    }
}
