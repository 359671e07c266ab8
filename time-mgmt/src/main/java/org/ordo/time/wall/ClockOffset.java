package org.ordo.time.wall;

/**
 * Estimates another host's clock from round trips, by Cristian's method. The sample with the least possible error
 * counts, and a sample's error grows with its age, since clocks drift.
 */
public final class ClockOffset {
    /** Two quartz clocks that are 50 parts per million off, in opposite directions. */
    private static final long NANOS_PER_NANO_OF_DRIFT = 10_000;

    private boolean known;
    private long offsetNs;
    private long roundTripNs;
    private long sampledNs;
    private long lastReadingNs = Long.MIN_VALUE;

    public boolean isKnown() {
        return known;
    }

    public long roundTripNs() {
        return roundTripNs;
    }

    /** Whether the best sample allows that both clocks are one and the same. */
    public boolean mayBeZero() {
        return known && Math.abs(offsetNs) <= roundTripNs / 2 + 1;
    }

    /** Takes a reading of unknown age, which serves until the first sample. */
    public void guess(long remoteNs, long localNs) {
        if (!known) {
            offsetNs = remoteNs - localNs;
        }
    }

    /** Takes a reading of the other clock that was made between two of the local one. */
    public void sample(long askedNs, long remoteNs, long answeredNs) {
        long tripNs = answeredNs - askedNs;
        if (!known || tripNs / 2 <= roundTripNs / 2 + (answeredNs - sampledNs) / NANOS_PER_NANO_OF_DRIFT) {
            known = true;
            offsetNs = remoteNs - (askedNs + tripNs / 2);
            roundTripNs = tripNs;
            sampledNs = answeredNs;
        }
    }

    /** Reads the other clock. After a correction downwards it stands still, rather than run backwards. */
    public long remoteNs(long localNs) {
        lastReadingNs = Math.max(lastReadingNs, localNs + offsetNs);
        return lastReadingNs;
    }
}
