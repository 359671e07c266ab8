package org.ordo.net.virtual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The virtual clock and what is due on it. Events of one instant run in the order in which they were added. */
final class EventQueue {
    private static final int MOST_EVENTS_IN_AN_INSTANT = 10_000_000;

    private final PriorityQueue<Event> events = new PriorityQueue<>();
    /** What was added with no delay. It is due now, and so needs no sorting. */
    private final Deque<Event> immediate = new ArrayDeque<>();

    private final long limitNs;
    private final Supplier<String> waiters;
    private long nowNs;
    private long lastSerial;
    private int eventsInThisInstant;
    private int pendingWork;
    private @Nullable Throwable failure;

    final class Event implements Comparable<Event> {
        private final long dueNs;
        private final long serial = ++lastSerial;
        private final boolean work;
        private @Nullable Runnable task;

        private Event(long dueNs, boolean work, Runnable task) {
            this.dueNs = dueNs;
            this.work = work;
            this.task = task;
        }

        boolean isPending() {
            return task != null;
        }

        void cancel() {
            pendingWork -= work && task != null ? 1 : 0;
            task = null;
        }

        @Override
        public int compareTo(Event other) {
            return dueNs != other.dueNs ? Long.compare(dueNs, other.dueNs) : Long.compare(serial, other.serial);
        }
    }

    EventQueue(long limitNs, Supplier<String> waiters) {
        this.limitNs = limitNs;
        this.waiters = waiters;
    }

    long nowNs() {
        return nowNs;
    }

    /** Whether anything but housekeeping is due. */
    boolean hasWork() {
        return pendingWork > 0;
    }

    Event after(long delayNs, Runnable task) {
        return add(delayNs, true, task);
    }

    /** Adds a task that does not keep a run going. */
    Event housekeepAfter(long delayNs, Runnable task) {
        return add(delayNs, false, task);
    }

    /** Runs the next event. A failure is thrown again by every later call, since a caller may swallow it. */
    void runNext() {
        throwIfFailed();
        try {
            takeNext().run();
        } catch (RuntimeException | Error thrown) {
            failure = failure == null ? thrown : failure;
        }
        throwIfFailed();
    }

    void throwIfFailed() {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private Event add(long delayNs, boolean work, Runnable task) {
        if (delayNs < 0) {
            throw new IllegalArgumentException("a delay cannot be " + delayNs + " ns");
        }
        Event event = new Event(nowNs + Math.min(delayNs, Long.MAX_VALUE - nowNs), work, task);
        (delayNs == 0 ? immediate : events).add(event);
        pendingWork += work ? 1 : 0;
        return event;
    }

    private Runnable takeNext() {
        for (Event event = poll(); event != null; event = poll()) {
            Runnable task = event.task;
            if (task != null) {
                event.cancel();
                moveClockTo(event.dueNs);
                return task;
            }
        }
        throw stuck("nothing more can happen");
    }

    private @Nullable Event poll() {
        Event timed = events.peek();
        return immediate.isEmpty() || (timed != null && timed.dueNs == nowNs) ? events.poll() : immediate.poll();
    }

    private void moveClockTo(long dueNs) {
        if (dueNs > limitNs) {
            throw stuck("the run would pass its limit of " + limitNs + " ns");
        }
        eventsInThisInstant = dueNs == nowNs ? eventsInThisInstant + 1 : 0;
        if (eventsInThisInstant > MOST_EVENTS_IN_AN_INSTANT) {
            throw stuck(MOST_EVENTS_IN_AN_INSTANT + " events have taken no time");
        }
        nowNs = dueNs;
    }

    private NoProgressException stuck(String finding) {
        return new NoProgressException("At " + nowNs + " ns " + finding + ". Still running: " + waiters.get() + ".");
    }
}
