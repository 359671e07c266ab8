package org.ordo.time.wall;

/**
 * Scaled wall-clock time: a straight line from the executive's clock to the federation's time axis.
 *
 * @param unitsPerSecond 0 while the clock stands
 */
public record ScaledClock(long originNs, double originTime, double unitsPerSecond) {
    private static final double NANOS_PER_SECOND = 1e9;

    public static ScaledClock standingAt(double time) {
        return new ScaledClock(0, time, 0);
    }

    public double at(long nowNs) {
        return originTime + (double) Math.max(0, nowNs - originNs) * unitsPerSecond / NANOS_PER_SECOND;
    }

    /** Gives the wait until the clock shows a time: negative when it has passed it, infinite when it never will. */
    public double nsUntil(double time, long nowNs) {
        if (unitsPerSecond == 0) {
            return time > originTime ? Double.POSITIVE_INFINITY : 0;
        }
        return (time - originTime) * NANOS_PER_SECOND / unitsPerSecond - (double) (nowNs - originNs);
    }
}
