package org.ordo.sim;

import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded source of choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    Dice split() {
        return new Dice(random.nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    /** Draws from 1 to the limit: mostly short, now and then long. */
    long durationNs(long mostNs) {
        double share = random.nextDouble();
        return 1 + (long) (share * share * share * (double) (mostNs - 1));
    }

    <T> T pick(Collection<T> choices) {
        return List.copyOf(choices).get(below(choices.size()));
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }
}
