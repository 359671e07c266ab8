package org.ordo.time.tuning;

/**
 * A node's clock, which runs behind the wall clock by its deviation (Definition 8). It moves to a new deviation by
 * running a little slower or faster, so it never stands still or runs backwards.
 */
public final class DeviatedClock {
    private long startNs;
    private long fromNs;
    private long toNs;
    private double slew;

    /** Starts towards a deviation, gaining or losing a fraction, below 1, of each second. */
    public void slewTo(long deviationNs, double fraction, long wallNs) {
        if (!(fraction > 0 && fraction < 1)) {
            throw new IllegalArgumentException("a clock cannot slew by " + fraction);
        }
        fromNs = deviationNs(wallNs);
        toNs = deviationNs;
        startNs = wallNs;
        slew = fraction;
    }

    public long deviationNs(long wallNs) {
        long movedNs = (long) Math.min((double) Math.abs(toNs - fromNs), slew * (double) Math.max(0, wallNs - startNs));
        return toNs > fromNs ? fromNs + movedNs : fromNs - movedNs;
    }

    public long readNs(long wallNs) {
        return wallNs - deviationNs(wallNs);
    }

    /** Gives the wall-clock time until this clock shows a reading, on its present course; 0 once it has. */
    public long nsUntil(long readingNs, long wallNs) {
        long aheadNs = readingNs - readNs(wallNs);
        if (aheadNs <= 0) {
            return 0;
        }
        long leftNs = toNs - deviationNs(wallNs);
        long whileSlewingNs = (long) Math.ceil((double) aheadNs / (1 - slew * Long.signum(leftNs)));
        return leftNs > 0 ? Math.min(whileSlewingNs, aheadNs + leftNs) : Math.max(whileSlewingNs, aheadNs + leftNs);
    }
}
