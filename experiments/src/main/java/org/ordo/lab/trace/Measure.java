package org.ordo.lab.trace;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A figure that is reported of deliveries, with its key in JSON and its heading in tables. */
public record Measure(String key, String heading, int decimals, ToDoubleFunction<Measures> value) {
    public static final List<Measure> ALL = List.of(
            new Measure("critical_violation_pct", "Critical violations (%)", 3, Measures::criticalViolationPct),
            new Measure("causal_violation_pct", "Causal violations (%)", 3, Measures::causalViolationPct),
            new Measure("mean_delay_ms", "Mean delay (ms)", 1, Measures::meanDelayMs));
}
