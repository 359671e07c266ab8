package org.ordo.ownership;

/**
 * The times of a claim that waits for arbitration, on the federation's arbitration clock.
 *
 * @param needNs when the federate expects to need the attribute; the earliest need wins
 * @param handOverNs the last moment at which a notification still reaches the federate in time
 */
public record Bid(long needNs, long handOverNs) {}
