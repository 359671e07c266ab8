package org.ordo.lab.ordering;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ordo.lab.report.Estimate;
import org.ordo.lab.report.Plot;
import org.ordo.lab.report.Progress;
import org.ordo.lab.report.Report;
import org.ordo.lab.report.Table;
import org.ordo.lab.report.Text;
import org.ordo.lab.trace.Measures;
import org.ordo.lab.trace.Verdict;

/** Runs scripts under several orders, with the same seeds for each, and sums up what the checker finds. */
final class Comparison {
    private static final double CONFIDENCE = 0.9;
    private static final List<Measure> MEASURES = List.of(
            new Measure("critical_violation_pct", "Critical violations (%)", 3, Measures::criticalViolationPct),
            new Measure("causal_violation_pct", "Causal violations (%)", 3, Measures::causalViolationPct),
            new Measure("mean_delay_ms", "Mean delay (ms)", 1, Measures::meanDelayMs));

    private final String parameter;
    private final Map<Point, Map<String, List<Measures>>> results = new LinkedHashMap<>();

    private record Measure(String key, String heading, int decimals, ToDoubleFunction<Measures> value) {
        Estimate of(List<Measures> runs) {
            return Estimate.of(runs, value, CONFIDENCE);
        }
    }

    /** One value of the swept parameter, with a fresh script for each run, and whose deliveries are measured. */
    record Point(double value, Supplier<Script> scripts, Predicate<String> observers) {}

    /** Runs on every processor. The parameter's name is empty where nothing is swept. */
    Comparison(String parameter, List<Point> points, List<Ordering> orderings, int runs, long seed, PrintWriter log) {
        this.parameter = parameter;
        long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
        Progress progress = new Progress(log, "Runs", (long) points.size() * orderings.size() * runs);
        for (Point point : points) {
            Map<String, List<Measures>> byOrder = new LinkedHashMap<>();
            for (Ordering ordering : orderings) {
                byOrder.put(
                        ordering.key(),
                        Arrays.stream(seeds)
                                .parallel()
                                .mapToObj(each -> measure(point, ordering, each, progress))
                                .toList());
            }
            results.put(point, byOrder);
        }
    }

    private static Measures measure(Point point, Ordering ordering, long seed, Progress progress) {
        Measures measures = new Verdict(Run.play(point.scripts().get(), ordering, seed)).at(point.observers());
        if (measures.deliveries() == 0) {
            throw new ExperimentException(
                    "A run delivered nothing to the observers. Check their subscriptions, or lengthen it.");
        }
        progress.step();
        return measures;
    }

    /** Gives the means at one point, by order and measure. */
    Map<String, Map<String, Double>> means(Point point) {
        Map<String, Map<String, Double>> byOrder = new LinkedHashMap<>();
        Objects.requireNonNull(results.get(point)).forEach((order, runs) -> {
            Map<String, Double> means = new LinkedHashMap<>();
            MEASURES.forEach(
                    measure -> means.put(measure.key(), measure.of(runs).mean()));
            byOrder.put(order, means);
        });
        return byOrder;
    }

    /** Adds the table, under the name of its CSV file, and a plot of each measure. */
    Report addTo(Report report, String name) {
        Table table = new Table("Means, with 90% confidence intervals");
        if (!parameter.isEmpty()) {
            table.textColumn(parameter);
        }
        table.textColumn("Order");
        MEASURES.forEach(measure -> table.estimateColumn(measure.heading(), measure.decimals()));
        results.forEach((point, byOrder) -> byOrder.forEach((order, runs) -> {
            List<Object> cells =
                    new ArrayList<>(parameter.isEmpty() ? List.of(order) : List.of(Text.number(point.value()), order));
            MEASURES.forEach(measure -> cells.add(measure.of(runs)));
            table.row(cells.toArray());
        }));
        report.results(name, table);
        MEASURES.forEach(measure -> report.figure(plot(measure)));
        return report;
    }

    private Plot plot(Measure measure) {
        boolean swept = results.size() > 1;
        Plot plot = new Plot(measure.heading(), swept ? parameter : "Order", measure.heading());
        results.forEach((point, byOrder) -> byOrder.forEach((order, runs) -> {
            if (swept) {
                plot.point(order, point.value(), measure.of(runs));
            } else {
                plot.bar("Mean", order, measure.of(runs));
            }
        }));
        return plot;
    }
}
