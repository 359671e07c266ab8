package org.ordo.lab.trace;

/** How some deliveries went. The percentages and the mean are not numbers where there was none. */
public record Measures(long deliveries, long criticalViolations, long causalViolations, double totalDelayMs) {
    public double criticalViolationPct() {
        return 100.0 * (double) criticalViolations / (double) deliveries;
    }

    public double causalViolationPct() {
        return 100.0 * (double) causalViolations / (double) deliveries;
    }

    public double meanDelayMs() {
        return totalDelayMs / (double) deliveries;
    }
}
