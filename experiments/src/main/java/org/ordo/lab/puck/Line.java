package org.ordo.lab.puck;

import org.ordo.net.virtual.Delay;

/**
 * A player's link to the executive.
 *
 * @param delayMs the usual delay, each way
 * @param outliers whether one message in ten is late, and one in 200 takes over five times as long
 */
record Line(int delayMs, boolean outliers) {
    Delay delay() {
        long usualNs = delayMs * Game.MS;
        return random -> {
            double rank = outliers ? random.nextDouble() : 0;
            if (rank < 0.9) {
                return usualNs;
            }
            return rank < 0.995 ? random.nextLong(usualNs, 5 * usualNs) : random.nextLong(5 * usualNs, 20 * usualNs);
        };
    }
}
