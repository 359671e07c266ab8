package org.ordo.net.virtual;

import java.util.random.RandomGenerator;

/** How long one write takes over one direction of a link. */
@FunctionalInterface
public interface Delay {
    /** Draws a delay, never negative, from that direction's own generator. */
    long nextNs(RandomGenerator random);

    static Delay fixed(long delayNs) {
        return uniform(delayNs, delayNs);
    }

    /** Draws evenly from a range that includes both ends. */
    static Delay uniform(long leastNs, long mostNs) {
        if (leastNs < 0 || mostNs < leastNs) {
            throw new IllegalArgumentException("a delay cannot range from " + leastNs + " to " + mostNs + " ns");
        }
        return random -> leastNs + (long) (random.nextDouble() * ((double) (mostNs - leastNs) + 1));
    }

    /** Adds an exponentially distributed part to a fixed one. */
    static Delay exponential(long leastNs, long meanExtraNs) {
        if (leastNs < 0 || meanExtraNs < 0) {
            throw new IllegalArgumentException("a delay cannot be " + leastNs + " plus " + meanExtraNs + " ns");
        }
        // StrictMath gives the same bits on every machine.
        return random -> leastNs + (long) (-StrictMath.log(1 - random.nextDouble()) * (double) meanExtraNs);
    }
}
