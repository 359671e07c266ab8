package org.ordo.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SoakTest {
    private static final long SUBSCRIBED_MS = 1000;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShortOnePasses() throws Exception {
        Soak.Plan plan = new Soak.Plan(Duration.ofSeconds(1), 2, Duration.ofMillis(400), "relay", 16);
        SoakReport report = Soak.run(plan, System.out::println);

        assertThat(report.breaches()).isEmpty();
        assertThat(report.faults()).containsKeys("cut", "killed");
        assertThat(report.messagesChecked()).isPositive();
        assertThat(report.gauges()).map(Gauge::process).containsExactly("executive", "federate1");
        assertThat(report.gauges()).allMatch(gauge -> gauge.lateHeapBytes() > 0 && gauge.lateThreads() > 0);
    }

    @Test
    void theLedgerSeesEveryKindOfBreach() {
        assertThat(breaches(0, 1, 2)).isEmpty();
        assertThat(breaches(0, 2)).containsExactly("message 1 of s is missing");
        assertThat(breaches(0, 1, 1, 2)).containsExactly("message 1 of s came twice, or late");
        assertThat(breaches(0, 2, 1)).hasSize(2);
        assertThat(breaches(11, 12)).as("sent before the subscription").isEmpty();
        assertThat(breaches(12)).as("the first that is owed").containsExactly("message 11 of s is missing");
    }

    @Test
    void theLedgerMissesALostLastMessage() {
        Ledger ledger = new Ledger(breach -> {});
        ledger.take(mark(0));

        assertThat(ledger.hasAllBefore(mark(1))).isTrue();
        assertThat(ledger.hasAllBefore(mark(2))).isFalse();
    }

    @Test
    void aGaugeTellsGrowthFromWarmingUpAndSpikes() {
        assertThat(isFlat(i -> new Gauge.Reading(i < 8 ? 1 << 20 : i == 38 ? 99 << 20 : 9 << 20, 12)))
                .isTrue();
        assertThat(isFlat(i -> new Gauge.Reading(i * 200_000L, 12))).isFalse();
        assertThat(isFlat(i -> new Gauge.Reading(9 << 20, 12 + i / 5))).isFalse();
    }

    private static boolean isFlat(IntFunction<Gauge.Reading> readings) {
        return Gauge.of("p", IntStream.range(0, 40).mapToObj(readings).toList()).isFlat();
    }

    /** Message n is sent at n tenths of a second. */
    private static Mark mark(long number) {
        return Mark.of(new Mark("s", number, Math.max(0, number - 1) * 100).tag());
    }

    private static List<String> breaches(int... numbers) {
        List<String> breaches = new ArrayList<>();
        Ledger ledger = new Ledger(breaches::add);
        ledger.owedFrom(SUBSCRIBED_MS);
        IntStream.of(numbers).forEach(number -> ledger.take(mark(number)));
        return breaches;
    }
}
