package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordo.sim.orders.Witness.Breach;

/**
 * Each category keeps its promises, and breaks those that it does not make, on the same seeds. {@code
 * -Dordo.orders.seeds=N} runs more, and {@code -Dordo.orders.seed=N -Dordo.orders.trace=true} shows one.
 */
class BrawlTest {
    private static final Long ONLY_SEED = Long.getLong("ordo.orders.seed");

    @ParameterizedTest
    @Timeout(value = 30, unit = TimeUnit.MINUTES) // For the long run.
    @CsvSource({
        "RCO,   100, TOTAL_ORDER",
        "RCTO,  100, ''",
        "RREC,   40, CAUSAL_ORDER TOTAL_ORDER",
        "ERO,    80, CAUSAL_ORDER TOTAL_ORDER SENDER_ORDER",
        "RTS,    20, ''",
        "BREC,   40, CAUSAL_ORDER TOTAL_ORDER SENDER_ORDER STALE_VALUE LOSS",
        "BP,     40, CAUSAL_ORDER TOTAL_ORDER SENDER_ORDER STALE_VALUE LOSS"
    })
    void aCategoryBreaksOnlyThePromisesThatItDoesNotMake(Kind kind, int seeds, String notPromised) {
        List<Breach> allowed = Stream.of(notPromised.split(" "))
                .filter(name -> !name.isEmpty())
                .map(Breach::valueOf)
                .toList();
        Map<Breach, Integer> seedsWith = new EnumMap<>(Breach.class);
        List<String> failures = new ArrayList<>();
        long deliveries = 0;
        long first = ONLY_SEED == null ? 0 : ONLY_SEED;
        int count = ONLY_SEED == null ? Integer.getInteger("ordo.orders.seeds", seeds) : 1;
        for (long seed = first; seed < first + count; seed++) {
            Witness witness = run(kind, seed);
            witness.breaches.keySet().forEach(breach -> seedsWith.merge(breach, 1, Integer::sum));
            deliveries += witness.deliveries;
            allowed.forEach(witness.breaches::remove);
            if (!witness.breaches.isEmpty()) {
                failures.add("seed " + seed + ": " + witness.breaches);
            }
        }
        System.out.printf("%s: %d seeds, %d deliveries, seeds with breaches %s%n", kind, count, deliveries, seedsWith);
        assertThat(failures).as("%s", kind).isEmpty();
        if (ONLY_SEED == null) {
            assertThat(deliveries).isGreaterThan(50L * count);
            assertThat(seedsWith.keySet()).containsExactlyInAnyOrderElementsOf(allowed);
        }
    }

    private static Witness run(Kind kind, long seed) {
        try {
            return new Brawl(kind, seed).run();
        } catch (RTIexception | RuntimeException | AssertionError e) {
            throw new AssertionError(kind + ", seed " + seed + ": " + e, e);
        }
    }
}
