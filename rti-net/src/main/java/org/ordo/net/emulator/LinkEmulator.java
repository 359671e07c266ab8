package org.ordo.net.emulator;

import org.ordo.net.link.Dialer;
import org.ordo.net.virtual.Delay;

/**
 * Delays and loses what one federate sends, and what it gets from the executive.
 *
 * @param fallback the delay of each hop that the matrix does not give
 * @param loss how likely each hop is to lose a lossy frame or packet
 */
public record LinkEmulator(Delay fallback, DelayMatrix matrix, double loss, long seed) {
    public LinkEmulator {
        if (!(loss >= 0 && loss <= 1)) {
            throw new IllegalArgumentException("a probability cannot be " + loss);
        }
    }

    public LinkEmulator(Delay everyHop, double loss, long seed) {
        this(everyHop, DelayMatrix.EMPTY, loss, seed);
    }

    /** Gives a dialer whose links, and their meshes, are emulated on the clock of the given dialer's. */
    public Dialer decorate(Dialer dialer) {
        return receiver -> new EmulatedLink(this, dialer, receiver);
    }

    /** Gives the delay of one hop. */
    public Delay delay(String from, String to) {
        return matrix.find(from, to).orElse(fallback);
    }

    Hop hop(String from, String to) {
        return new Hop(delay(from, to), loss, seed, from, to);
    }
}
