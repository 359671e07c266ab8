package org.ordo.time.tuning;

/** The events that one node has sent to another, and their delay. Nodes are numbered from 0. */
public record Flow(int from, int to, long delayUs, long events) {
    /** Gives the inconsistency degree of these events (Definition 9). */
    public double inconsistencyUs(long[] deviationsUs, long cfmUs) {
        return (double) events * Math.max(0, delayUs + deviationsUs[from] - deviationsUs[to] - cfmUs);
    }
}
