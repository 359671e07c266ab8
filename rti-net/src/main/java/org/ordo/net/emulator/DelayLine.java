package org.ordo.net.emulator;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Mesh;

/** Runs arrivals after their delays, one at a time, and never one before an earlier one. */
final class DelayLine {
    private final Queue<Runnable> arrivals = new ConcurrentLinkedQueue<>();
    /** Held while an arrival runs, and never needed to add one. */
    private final Object outlet = new Object();

    private @Nullable LongSupplier clock;
    private @Nullable Mesh timer;
    private long lastDueNs;

    /** Starts the line. What was added before arrives at once. */
    synchronized void start(LongSupplier nowNs, Mesh scheduler) {
        clock = nowNs;
        timer = scheduler;
        lastDueNs = nowNs.getAsLong();
        arrivals.forEach(arrival -> scheduler.schedule(0, this::releaseOne));
    }

    /** Each timer releases the oldest arrival, so the order does not depend on that of the timers. */
    synchronized void add(long delayNs, Runnable arrival) {
        arrivals.add(arrival);
        if (clock != null && timer != null) {
            long nowNs = clock.getAsLong();
            long waitNs = Math.max(delayNs, lastDueNs - nowNs);
            lastDueNs = nowNs + waitNs;
            timer.schedule(waitNs, this::releaseOne);
        }
    }

    /** Runs every arrival now. */
    void flush() {
        synchronized (outlet) {
            while (!arrivals.isEmpty()) {
                releaseOne();
            }
        }
    }

    private void releaseOne() {
        synchronized (outlet) {
            Runnable arrival = arrivals.poll();
            if (arrival != null) {
                arrival.run();
            }
        }
    }
}
