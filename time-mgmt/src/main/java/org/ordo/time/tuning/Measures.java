package org.ordo.time.tuning;

/**
 * Sums over the events that some nodes have generated and executed.
 *
 * @param responseNs the wall-clock time from each event's generation to its execution time at its own node
 * @param inconsistencyNs the time by which each execution was late (Definitions 6 and 7)
 * @param untunedNs the same, had every deviation been 0
 */
public record Measures(
        long generated,
        double responseNs,
        long executed,
        double inconsistencyNs,
        double untunedNs,
        long btsoViolations,
        long itsoViolations,
        long atsoViolations) {
    public static final Measures NONE = new Measures(0, 0, 0, 0, 0, 0, 0, 0);

    public Measures plus(Measures other) {
        return new Measures(
                generated + other.generated,
                responseNs + other.responseNs,
                executed + other.executed,
                inconsistencyNs + other.inconsistencyNs,
                untunedNs + other.untunedNs,
                btsoViolations + other.btsoViolations,
                itsoViolations + other.itsoViolations,
                atsoViolations + other.atsoViolations);
    }
}
