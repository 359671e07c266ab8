package org.ordo.lab.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final long MS = 1_000_000;

    private final Trace trace = new Trace(List.of("a", "b", "c", "<observer>"));

    @Test
    void anEffectBeforeItsPredecessorIsCritical() {
        int cause = trace.send(0, "cause", 0);
        trace.deliver(1, cause, MS);
        trace.deliver(3, trace.send(1, "<effect>", MS), 3 * MS);
        trace.deliver(3, cause, 8 * MS);
        assertThat(observed()).isEqualTo(new Measures(2, 1, 1, 10e6));
        assertThat(SpaceTime.of("<title>", trace, 0).html())
                .contains("&lt;effect&gt;", "stroke-dasharray")
                .doesNotContain("<effect>", "<observer>");
    }

    @Test
    void anEffectBeforeARemoteCauseIsOnlyCausal() {
        int cause = trace.send(0, "cause", 0);
        trace.deliver(1, cause, 0);
        trace.deliver(2, trace.send(1, "unseen", 0), 0);
        trace.deliver(3, trace.send(2, "effect", 0), 0);
        trace.deliver(3, cause, 0);
        assertThat(observed()).isEqualTo(new Measures(2, 0, 1, 0));
    }

    @Test
    void onlyTheFirstSendAfterADeliveryHasAPredecessor() {
        int cause = trace.send(0, "cause", 0);
        trace.deliver(1, cause, 0);
        trace.send(1, "first", 0);
        trace.deliver(3, trace.send(1, "second", 0), 0);
        trace.deliver(3, cause, 0);
        assertThat(observed()).isEqualTo(new Measures(2, 0, 1, 0));
    }

    @Test
    void concurrentMessagesMayComeInAnyOrder() {
        int first = trace.send(0, "first", 0);
        int second = trace.send(1, "second", 0);
        trace.deliver(1, first, 0);
        trace.deliver(3, second, 0);
        trace.deliver(3, first, 0);
        assertThat(observed()).isEqualTo(new Measures(2, 0, 0, 0));
    }

    private Measures observed() {
        return new Verdict(trace).at("<observer>"::equals);
    }
}
