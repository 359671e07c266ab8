package org.ordo.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ordo.sim.Event.Left;
import org.ordo.sim.Event.Received;

class SimulatorTest {
    private static final int USUAL_SEEDS = 2000;
    private static final int SEEDS_IN_A_REPORT = 5000;
    private static final int MOST_FAILURES = 10;

    @Test
    @Timeout(24 * 60 * 60) // The number of seeds is the caller's, and a stuck run ends itself.
    void randomFederationsKeepEveryPromise() {
        Long replayed = Long.getLong("ordo.sim.seed");
        if (replayed != null) {
            System.out.println(Scenario.of(replayed));
            assertThat(Simulator.run(replayed, System.out::println).history().entries())
                    .isNotEmpty();
            return;
        }
        long first = Long.getLong("ordo.sim.first", 1);
        int seeds = Integer.getInteger("ordo.sim.seeds", USUAL_SEEDS);
        NavigableMap<Long, AssertionError> failures = new ConcurrentSkipListMap<>();
        Map<String, Long> counts = new ConcurrentSkipListMap<>();
        AtomicInteger done = new AtomicInteger();
        LongStream.range(first, first + seeds)
                .parallel()
                .filter(seed -> failures.size() < MOST_FAILURES)
                .forEach(seed -> {
                    try {
                        count(Simulator.run(seed, null)).forEach((kind, count) -> counts.merge(kind, count, Long::sum));
                    } catch (AssertionError failure) {
                        failures.put(seed, failure);
                        System.out.println(failure.getMessage());
                    }
                    int finished = done.incrementAndGet();
                    if (finished % SEEDS_IN_A_REPORT == 0) {
                        System.out.println(finished + " seeds run, " + failures.size() + " failed");
                    }
                });
        if (!failures.isEmpty()) {
            throw new AssertionError(
                    failures.values().stream().map(Throwable::getMessage).collect(Collectors.joining("\n")),
                    failures.firstEntry().getValue());
        }
        System.out.println(seeds + " seeds passed: " + counts);
        if (seeds >= USUAL_SEEDS) {
            assertThat(counts)
                    .containsKeys("restores", "crashes", "resumes", "ordered")
                    .containsKeys(kinds(Event.class).toArray(String[]::new));
        }
    }

    @Test
    void aSeedGivesTheSameRunEveryTime() {
        for (long seed = 1; seed <= 25; seed++) {
            assertThat(Simulator.run(seed, null).history().entries())
                    .isEqualTo(Simulator.run(seed, null).history().entries());
        }
    }

    private static Map<String, Long> count(Simulator.Outcome outcome) {
        Map<String, Long> counts = new HashMap<>();
        if (outcome.restored()) {
            counts.merge("restores", 1L, Long::sum);
        }
        outcome.history().transit().outages().values().stream()
                .flatMap(List::stream)
                .filter(outage -> outage.endNs() != Long.MAX_VALUE)
                .forEach(outage -> counts.merge("resumes", 1L, Long::sum));
        for (Entry entry : outcome.history().entries()) {
            counts.merge(entry.event().getClass().getSimpleName(), 1L, Long::sum);
            if (entry.event() instanceof Left left && left.crashed()) {
                counts.merge("crashes", 1L, Long::sum);
            } else if (entry.event() instanceof Received received && received.inTimestampOrder()) {
                counts.merge("ordered", 1L, Long::sum);
            }
        }
        return counts;
    }

    private static Stream<String> kinds(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getSimpleName())
                : Arrays.stream(type.getPermittedSubclasses()).flatMap(SimulatorTest::kinds);
    }
}
