package org.ordo.time.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderPropertiesTest {
    private static int violations(Supplier<DeliveryOrder> maker, Map<String, String> settings, int seeds) {
        return IntStream.range(0, seeds)
                .map(seed -> new RandomRun(new Sites(maker, settings), seed).violations(1000))
                .sum();
    }

    @Test
    void causalOrderNeverHandsOverACauseAfterItsEffect() {
        for (int seed = 0; seed < 500; seed++) {
            assertThat(new RandomRun(new Sites(CausalOrder::new), seed).violations(1000))
                    .as("seed %d", seed)
                    .isZero();
        }
    }

    @Test
    void theCheckerFindsViolationsInArrivalOrder() {
        assertThat(violations(PriorityOrder::new, Map.of(), 20)).isPositive();
    }

    @Test
    void eroHandsEachEventOverOnceAtEveryDepth() {
        for (String depth : List.of("1", "2", "5")) {
            assertThat(violations(EroOrder::new, Map.of("ero.depth", depth), 50))
                    .as("ERO is not causal order")
                    .isPositive();
        }
    }

    @Test
    void stateAndHeadersStayFlat() {
        Map<String, String> settings = Map.of("ero.depth", "2", "ero.dropLateCauses", "true");
        for (Supplier<DeliveryOrder> maker : List.<Supplier<DeliveryOrder>>of(CausalOrder::new, EroOrder::new)) {
            Sites sites = new Sites(maker, settings);
            int[] savedBytes = new int[2];
            for (int half = 0; half < 2; half++) {
                for (int round = 0; round < 6_000; round++) {
                    assertThat(round(sites)).isLessThan(64);
                }
                savedBytes[half] = IntStream.rangeClosed(1, 4)
                        .map(site -> sites.at(site).order.save().length)
                        .sum();
            }
            assertThat(savedBytes[1]).isLessThan(savedBytes[0] + 16);
        }
    }

    /** Site 4 sees only some of site 1's numbers, gets them after their effects, and never sends. */
    private static int round(Sites sites) {
        sites.send(1, "unseen", 2);
        sites.pass(1, 2);
        sites.send(1, "a", 2, 4);
        sites.pass(1, 2);
        sites.send(2, "b", 3);
        sites.pass(2, 3);
        int headerBytes = sites.send(3, "c", 1, 4).get(4).length;
        sites.pass(3, 1);
        sites.pass(3, 4);
        sites.pass(1, 4);
        return headerBytes;
    }
}
