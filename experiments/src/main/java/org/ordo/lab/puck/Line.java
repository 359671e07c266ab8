package org.ordo.lab.puck;

import org.ordo.net.emulator.DelayFormula;
import org.ordo.net.virtual.Delay;

/**
 * A player's link to the executive.
 *
 * @param delayMs the usual delay, each way
 * @param outliers whether one message in ten is late, and one in 200 takes over five times as long
 */
record Line(int delayMs, boolean outliers) {
    /** Gives the delay as the setting {@code link.delay} takes it. */
    String formula() {
        return outliers
                ? "%1$sms | 9.5%%: %1$s..%2$sms | 0.5%%: %2$s..%3$sms".formatted(delayMs, 5 * delayMs, 20 * delayMs)
                : delayMs + "ms";
    }

    Delay delay() {
        return DelayFormula.parse(formula());
    }
}
