package org.ordo.lab.ordering;

import hla.rti1516e.RTIambassador;
import java.util.function.BooleanSupplier;

/** The executive, links and clock of one {@link Run}. Its federates are numbered in the order of their making. */
interface Stage extends AutoCloseable {
    /** Makes the next federate's ambassador, which reaches the executive whatever its settings name. */
    RTIambassador ambassador(String federate);

    long nowNs();

    /** Has a federate do something between its callbacks. During {@link #play}, only that federate may ask. */
    void schedule(int federate, long delayNs, Runnable task);

    /**
     * Evokes callbacks and does the tasks.
     *
     * @param isOver whether that is done; what it throws ends the play
     */
    void play(BooleanSupplier isOver);

    @Override
    void close();
}
