package org.ordo.time;

/** A point on a federation's time axis. Times of different {@link TimeDomain}s do not mix. */
public interface Time extends Comparable<Time> {
    /** Adds an interval; a sum beyond the final time is the final time. */
    Time plus(Interval interval);

    /** Gives the distance from a time that is not later than this one. */
    Interval since(Time earlier);

    /** Encodes as the federation's time type does. */
    byte[] encode();

    default boolean isBefore(Time other) {
        return compareTo(other) < 0;
    }

    static Time earlier(Time one, Time other) {
        return other.isBefore(one) ? other : one;
    }

    static Time later(Time one, Time other) {
        return one.isBefore(other) ? other : one;
    }
}
