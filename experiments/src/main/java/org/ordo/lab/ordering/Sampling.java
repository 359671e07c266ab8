package org.ordo.lab.ordering;

/**
 * How each case of an experiment is run.
 *
 * @param live on sockets and by the system's clock, rather than in virtual time
 */
public record Sampling(int runs, long seed, boolean live) {
    String describe() {
        return runs + (runs == 1 ? " run" : " runs") + " of seed " + seed + ", " + Comparison.where(live);
    }
}
