package org.ordo.net.resume;

import java.math.BigDecimal;

/**
 * How long the two ends of a link wait for each other. The executive decides, and tells each federate.
 *
 * @param windowNs how long a broken connection may take to resume; 0 for not at all
 * @param silenceNs how long an end may fail to answer over a connection that seems whole; 0 for no limit
 */
public record Patience(long windowNs, long silenceNs) {
    public static final Patience DEFAULT = new Patience(5_000_000_000L, 60_000_000_000L);

    private static final long LONGEST_BEAT_NS = 10_000_000_000L;
    private static final long SHORTEST_STEP_NS = 1_000_000;
    private static final long LONGEST_STEP_NS = 250_000_000;
    private static final int BEATS_IN_A_SILENCE = 6;
    private static final int STEPS_IN_A_WINDOW = 10;

    public Patience {
        if (windowNs < 0 || silenceNs < 0) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
    }

    /** Gives the period of the executive's pings. */
    long beatNs() {
        return silenceNs == 0
                ? LONGEST_BEAT_NS
                : Math.max(SHORTEST_STEP_NS, Math.min(LONGEST_BEAT_NS, silenceNs / BEATS_IN_A_SILENCE));
    }

    /** Puts the beats of all links on one grid, so that a thousand of them cost one wake-up. */
    long nsUntilBeat(long nowNs) {
        long delayNs = beatNs() - Math.floorMod(nowNs, beatNs());
        return delayNs < beatNs() / 2 ? delayNs + beatNs() : delayNs;
    }

    /** Silence is counted in beats and not read off a clock, so that an end's own pause is not held against others. */
    boolean isSpentBy(int silentBeats) {
        return silenceNs > 0 && silentBeats * beatNs() >= silenceNs;
    }

    /** Gives the time until the next look at a broken link: short at first, and then doubling. */
    long stepNs(long waitedNs) {
        return Math.max(SHORTEST_STEP_NS, Math.min(waitedNs, Math.min(LONGEST_STEP_NS, windowNs / STEPS_IN_A_WINDOW)));
    }

    static String seconds(long durationNs) {
        return BigDecimal.valueOf(durationNs / 1_000_000, 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }
}
