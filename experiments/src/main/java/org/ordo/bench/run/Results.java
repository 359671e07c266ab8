package org.ordo.bench.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordo.lab.report.Json;
import org.ordo.lab.report.Table;

/** The figures of every run, by case and name. */
public final class Results {
    private final Map<Case, Map<String, List<Double>>> byCase = new LinkedHashMap<>();

    public void add(Case measured, Map<String, Double> figures) {
        Map<String, List<Double>> byName = byCase.computeIfAbsent(measured, first -> new LinkedHashMap<>());
        figures.forEach((name, value) ->
                byName.computeIfAbsent(name, first -> new ArrayList<>()).add(value));
    }

    public String text() {
        Table table = new Table("Figures over the runs")
                .textColumn("Case")
                .textColumn("Figure")
                .numberColumn("Median", 2)
                .numberColumn("Least", 2)
                .numberColumn("Most", 2);
        byCase.forEach((measured, byName) -> byName.forEach((name, runs) ->
                table.row(measured.toString(), name, median(runs), Collections.min(runs), Collections.max(runs))));
        return table.text();
    }

    /** Gives an object keyed by case, each with the median of every figure, and under {@code runs} all its values. */
    public String json() {
        Map<String, Object> cases = new LinkedHashMap<>();
        byCase.forEach((measured, byName) -> {
            Map<String, Object> figures = new LinkedHashMap<>();
            byName.forEach((name, runs) -> figures.put(name, median(runs)));
            figures.put("runs", byName);
            cases.put(measured.toString(), figures);
        });
        return Json.of(cases);
    }

    private static double median(List<Double> runs) {
        List<Double> sorted = runs.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
