package org.ordo.time;

/** A distance on a federation's time axis, never negative. */
public interface Interval {
    /** Encodes as the federation's time type does. */
    byte[] encode();
}
