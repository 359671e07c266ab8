package org.ordo.api.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    private static final long MS = 1_000_000;

    @Test
    void outliersLeaveTheUsualLatencyAlone() {
        Samples samples = new Samples();
        LongStream.of(11, 12, 13, 12, 900, 11, 13, 12, 70, 12).forEach(ms -> samples.add(ms * MS));
        assertThat(samples.usualNs()).isEqualTo(12 * MS);
    }

    @Test
    void theUsualLatencyFollowsALastingChange() {
        Samples samples = new Samples();
        LongStream.range(0, 120).forEach(i -> samples.add(i < 100 ? 400 * MS : 50 * MS));
        assertThat(samples.usualNs()).isEqualTo(50 * MS);
    }

    @Test
    void anOffsetIsFoundThroughLateEchoesAndDrift() {
        SplittableRandom random = new SplittableRandom(1);
        LongUnaryOperator other = ns -> 3_600_000 * MS + ns + ns / 20_000;
        ClockOffset offset = new ClockOffset();
        long nowNs = 0;
        for (int i = 0; i < 1000; i++) {
            long sentNs = nowNs + 1000 * MS;
            long arrivedNs = sentNs + 100 * MS + (random.nextBoolean() ? random.nextLong(400 * MS) : 0);
            nowNs = arrivedNs + 100 * MS + (random.nextBoolean() ? random.nextLong(400 * MS) : 0);
            offset.add(sentNs, other.applyAsLong(arrivedNs), other.applyAsLong(arrivedNs), nowNs);
        }
        assertThat(nowNs + offset.aheadNs()).isCloseTo(other.applyAsLong(nowNs), within(MS));
    }
}
