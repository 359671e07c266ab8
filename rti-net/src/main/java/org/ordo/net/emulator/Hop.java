package org.ordo.net.emulator;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ordo.net.virtual.Delay;

/** The chances of one direction between two names. Other traffic and the order of joining leave its draws alone. */
final class Hop {
    private final Delay delay;
    private final double loss;
    private final RandomGenerator delays;
    private final RandomGenerator losses;

    Hop(Delay delay, double loss, long seed, String from, String to) {
        this.delay = delay;
        this.loss = loss;
        SplittableRandom root = new SplittableRandom(mix(mix(seed, from), to));
        delays = root.split();
        losses = root.split();
    }

    synchronized long nextDelayNs() {
        return delay.nextNs(delays);
    }

    synchronized boolean losesNext() {
        return losses.nextDouble() < loss;
    }

    private static long mix(long seed, String name) {
        long state = seed;
        for (int i = 0; i < name.length(); i++) {
            state = new SplittableRandom(state).nextLong() + name.charAt(i);
        }
        return new SplittableRandom(~state).nextLong();
    }
}
