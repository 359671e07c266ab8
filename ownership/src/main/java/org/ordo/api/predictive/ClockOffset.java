package org.ordo.api.predictive;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.ToLongFunction;

/**
 * How far another clock is ahead of this one. Delays only ever add, so the quickest recent trip each way says most;
 * the two are taken to be equally long.
 */
final class ClockOffset {
    private static final int WINDOW = 16;
    /** Clocks may drift apart by one part in this many, so an old trip counts as that much slower. */
    private static final long DRIFT = 10_000;

    private final Deque<Trip> trips = new ArrayDeque<>();
    private long aheadNs;

    private record Trip(long thereNs, long backNs, long endNs) {}

    /** Takes a round trip, whose middle two times are on the other clock. */
    void add(long sentNs, long arrivedNs, long answeredNs, long returnedNs) {
        trips.add(new Trip(arrivedNs - sentNs, returnedNs - answeredNs, returnedNs));
        if (trips.size() > WINDOW) {
            trips.remove();
        }
        aheadNs = (quickest(Trip::thereNs, returnedNs) - quickest(Trip::backNs, returnedNs)) / 2;
    }

    boolean isKnown() {
        return !trips.isEmpty();
    }

    long measuredNs() {
        return trips.isEmpty() ? Timeline.NEVER : trips.getLast().endNs();
    }

    long aheadNs() {
        return aheadNs;
    }

    private long quickest(ToLongFunction<Trip> leg, long nowNs) {
        return leg.applyAsLong(Collections.min(
                trips, Comparator.comparingLong(trip -> leg.applyAsLong(trip) + (nowNs - trip.endNs()) / DRIFT)));
    }
}
