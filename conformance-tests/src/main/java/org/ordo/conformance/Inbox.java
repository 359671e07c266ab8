package org.ordo.conformance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The callbacks of one federate that its scenario has not yet examined, in their order of arrival. */
final class Inbox {
    private static final int SHOWN = 6;

    private final List<Callback> waiting = new ArrayList<>();
    private final Set<String> namesSeen = new HashSet<>();
    private long arrivals;

    synchronized void add(Callback callback) {
        waiting.add(callback);
        namesSeen.add(callback.name());
        arrivals++;
        notifyAll();
    }

    synchronized long arrivals() {
        return arrivals;
    }

    synchronized boolean everHeld(String name) {
        return namesSeen.contains(name);
    }

    synchronized boolean holds(Predicate<Callback> wanted) {
        return waiting.stream().anyMatch(wanted);
    }

    /** Removes and returns the earliest callbacks that are wanted. */
    synchronized List<Callback> take(Predicate<Callback> wanted, int most) {
        List<Callback> taken = new ArrayList<>();
        for (Iterator<Callback> each = waiting.iterator(); each.hasNext() && taken.size() < most; ) {
            Callback callback = each.next();
            if (wanted.test(callback)) {
                taken.add(callback);
                each.remove();
            }
        }
        return taken;
    }

    synchronized void awaitArrival(long arrivalsSeen, long timeoutNs) throws InterruptedException {
        long deadline = System.nanoTime() + timeoutNs;
        while (arrivals == arrivalsSeen && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    @Override
    public synchronized String toString() {
        return waiting.subList(Math.max(0, waiting.size() - SHOWN), waiting.size())
                .toString();
    }
}
