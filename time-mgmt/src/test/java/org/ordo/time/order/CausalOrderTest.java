package org.ordo.time.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CausalOrderTest {
    private final Sites sites = new Sites(CausalOrder::new);

    @Test
    void anEffectWaitsForItsCauseThroughFederatesThatNeverSawIt() {
        sites.send(1, "cause", 4);
        sites.send(1, "a", 2);
        sites.pass(1, 2);
        sites.send(2, "b", 3);
        sites.pass(2, 3);
        sites.send(3, "effect", 4);
        assertThat(sites.pass(3, 4)).isEmpty();
        assertThat(sites.pass(1, 4)).containsExactly("cause", "effect");
    }

    @Test
    void nobodyWaitsForAnotherFederatesMail() {
        sites.send(1, "cause", 2, 3);
        sites.pass(1, 2);
        sites.send(2, "effect", 4);
        assertThat(sites.pass(2, 4)).containsExactly("effect");
    }

    @Test
    void whatADeadSenderNeverDeliveredIsVoidAndTheRestComesFirst() {
        sites.at(3).requested = 0;
        sites.send(1, "arrived@5", 3);
        sites.send(1, "half", 2, 3);
        sites.pass(1, 2);
        sites.send(2, "effect", 3);
        sites.pass(1, 3);
        sites.pass(2, 3);
        sites.at(3).order.left(1);
        assertThat(sites.at(3).drain()).isEmpty();
        sites.at(3).requested = 5;
        assertThat(sites.at(3).drain()).containsExactly("arrived@5", "effect");
    }

    @Test
    void theCausesOfAnUrgentEventBindTheAnswersToIt() {
        sites.at(3).urgent = "urgent"::equals;
        sites.send(1, "cause", 2, 3);
        sites.pass(1, 2);
        sites.send(2, "urgent", 3);
        assertThat(sites.pass(2, 3)).containsExactly("urgent");
        sites.send(3, "question", 4);
        sites.pass(3, 4);
        sites.send(4, "answer", 3);
        assertThat(sites.pass(4, 3)).isEmpty();
        assertThat(sites.pass(1, 3)).containsExactly("cause", "answer");
    }

    @Test
    void aRowIsSentOnceAndNotAtAllWhenItIsStable() {
        int bare = new Sites(CausalOrder::new).send(2, "x", 9).get(9).length;
        sites.send(1, "cause", 2, 3);
        sites.pass(1, 2);
        assertThat(sites.send(2, "x", 9).get(9).length).isGreaterThan(bare);
        assertThat(sites.send(2, "x", 9).get(9)).hasSize(bare);
        sites.pass(1, 3);
        sites.send(3, "have it", 2);
        sites.pass(3, 2);
        assertThat(sites.send(2, "x", 9, 10).get(10)).hasSize(bare);
    }

    @Test
    void aMulticastSharesOneSmallHeader() {
        Map<Integer, byte[]> headers = Map.of();
        for (int turn = 0; turn < 3 * 64; turn++) {
            int from = turn % 64 + 1;
            int[] others = IntStream.rangeClosed(1, 64).filter(to -> to != from).toArray();
            headers = sites.send(from, "x", others);
            Arrays.stream(others).forEach(to -> sites.pass(from, to));
        }
        assertThat(headers.values().stream().distinct()).hasSize(1);
        assertThat(headers.get(1).length).isLessThan(4 * 64);
    }
}
