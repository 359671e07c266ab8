package org.ordo.net.resume;

/** The timers and threads that a federate's link needs. No method runs its task within the call. */
public interface Surroundings {
    /** Runs a short task after a delay. */
    void schedule(long delayNs, Runnable task);

    /** Runs a short task after a delay. It is one of an endless series, so a simulation need not wait for it. */
    default void scheduleBeat(long delayNs, Runnable task) {
        schedule(delayNs, task);
    }

    /** Runs a task that may wait for the network. */
    default void offload(Runnable task) {
        schedule(0, task);
    }

    /** Has a task run if the JVM exits, and gives the way to call that off. */
    default Runnable onExit(Runnable task) {
        return () -> {};
    }

    default ProcessMark process() {
        return ProcessMark.NONE;
    }
}
