package org.ordo.soak;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Checks that one subscriber gets each series whole from its subscription on: once, and in order. */
final class Ledger {
    private final Map<String, Long> nextNumbers = new HashMap<>();
    private final Consumer<String> breaches;
    private long owedFromMs = Long.MAX_VALUE;
    private long received;

    Ledger(Consumer<String> breaches) {
        this.breaches = breaches;
    }

    /** Every send that begins after this moment has to arrive. */
    void owedFrom(long timeMs) {
        owedFromMs = timeMs;
    }

    long received() {
        return received;
    }

    void take(Mark mark) {
        received++;
        Long expected = nextNumbers.get(mark.series());
        if (expected != null && mark.number() < expected) {
            breaches.accept("message " + mark.number() + " of " + mark.series() + " came twice, or late");
            return;
        }
        if (!hasAllBefore(mark)) {
            breaches.accept("message " + (mark.number() - 1) + " of " + mark.series() + " is missing");
        }
        nextNumbers.put(mark.series(), mark.number() + 1);
    }

    boolean hasAllBefore(Mark mark) {
        Long expected = nextNumbers.get(mark.series());
        return expected == null ? mark.previousMs() <= owedFromMs : expected == mark.number();
    }
}
