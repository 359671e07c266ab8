package org.ordo.time.wall;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClockOffsetTest {
    private static final long MS = 1_000_000;

    @Test
    void theQuickestRoundTripCountsUntilDriftOutweighsIt() {
        ClockOffset offset = new ClockOffset();
        offset.sample(0, 501 * MS, 2 * MS);
        offset.sample(10 * MS, 529 * MS, 30 * MS);
        assertThat(offset.remoteNs(100 * MS)).isEqualTo(600 * MS);
        offset.sample(100_000 * MS, 100_515 * MS, 100_020 * MS);
        assertThat(offset.remoteNs(100_020 * MS)).isEqualTo(100_525 * MS);
    }

    @Test
    void aCorrectionDownwardsStopsTheClockForAWhile() {
        ClockOffset offset = new ClockOffset();
        offset.sample(0, 520, 20);
        assertThat(offset.remoteNs(22)).isEqualTo(532);
        offset.sample(22, 523, 24);
        assertThat(offset.remoteNs(25)).isEqualTo(532);
        assertThat(offset.remoteNs(40)).isEqualTo(540);
    }
}
