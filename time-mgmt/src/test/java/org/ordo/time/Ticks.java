package org.ordo.time;

/** Integer times, as numbers. */
final class Ticks {
    static final TimeDomain DOMAIN = new Integer64Domain();

    private Ticks() {}

    static Time time(long ticks) {
        return DOMAIN.decodeTime(EightBytes.write(ticks));
    }

    static Interval interval(long ticks) {
        return DOMAIN.decodeInterval(EightBytes.write(ticks));
    }

    static long of(Time time) {
        return EightBytes.read(time.encode());
    }
}
