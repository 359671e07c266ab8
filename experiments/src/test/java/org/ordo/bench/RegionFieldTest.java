package org.ordo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Keeps the benchmark honest: its moves have to cause the work that it claims to measure. */
class RegionFieldTest {
    @Test
    void theCallbacksOfAMoveFollowTheOverlapAndNotTheNumberOfRegions() {
        double few = callbacksPerMove(400, 0.4);
        double many = callbacksPerMove(4000, 0.4);
        double crowded = callbacksPerMove(400, 4);

        assertThat(few).isBetween(0.5, 1.5);
        assertThat(many).isBetween(0.5, 1.5);
        assertThat(crowded).isGreaterThan(3 * few);
    }

    private static double callbacksPerMove(int regions, double overlaps) {
        RegionField field = new RegionField(regions, overlaps);
        return LongStream.generate(field::moveOne).limit(500).average().orElseThrow();
    }
}
