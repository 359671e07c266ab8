package org.ordo.time.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TunerTest {
    @Test
    void theBusierDirectionOfASlowPairWins() {
        List<Flow> flows = List.of(new Flow(0, 1, 150, 10), new Flow(1, 0, 150, 1));
        long[] deviations = Tuner.deviationsUs(2, flows, 100);
        assertThat(deviations).containsExactly(0, 50);
        assertThat(Tuner.inconsistencyUs(flows, deviations, 100)).isEqualTo(100);
    }

    @Test
    void aCycleFasterThanCfmNeedsNoDeviation() {
        assertThat(Tuner.deviationsUs(3, List.of(new Flow(0, 1, 40, 5), new Flow(1, 0, 40, 5)), 100))
                .containsExactly(0, 0, 0);
    }

    @Test
    void theGreatestDelaysAndCountsAreExact() {
        List<Flow> flows = List.of(
                new Flow(0, 1, Tuner.MAX_DELAY_US, Tuner.MAX_EVENTS - 2),
                new Flow(1, 2, Tuner.MAX_DELAY_US, 1),
                new Flow(2, 0, Tuner.MAX_DELAY_US, 1));
        assertThat(Tuner.deviationsUs(3, flows, 1)).containsExactly(0, Tuner.MAX_DELAY_US - 1, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tuner.deviationsUs(2, List.of(new Flow(0, 1, 1, Tuner.MAX_EVENTS + 1)), 0));
    }

    @Test
    void noSearchFindsLessInconsistencyOrSmallerDeviations() {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            List<Flow> flows = Stream.generate(
                            () -> new Flow(random.nextInt(4), random.nextInt(4), random.nextInt(6), random.nextInt(5)))
                    .limit(1 + random.nextInt(10))
                    .toList();
            long[] found = Tuner.deviationsUs(4, flows, 2);
            double least = Tuner.inconsistencyUs(flows, found, 2);
            // No deviation exceeds three links' excess of 3.
            for (int code = 0; code < 10_000; code++) {
                long[] tried = {code % 10, code / 10 % 10, code / 100 % 10, code / 1000};
                double inconsistency = Tuner.inconsistencyUs(flows, tried, 2);
                if (inconsistency <= least) {
                    assertThat(inconsistency).as("seed %s", seed).isEqualTo(least);
                    assertThat(IntStream.range(0, 4).allMatch(node -> found[node] <= tried[node]))
                            .as("seed %s", seed)
                            .isTrue();
                }
            }
        }
    }
}
