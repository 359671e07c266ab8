package org.ordo.lab.ordering;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ordo.lab.report.Progress;
import org.ordo.lab.report.Report;
import org.ordo.lab.report.Table;
import org.ordo.lab.trace.SpaceTime;
import org.ordo.lab.trace.Trace;

/** Plays each {@link Anomaly} under every category. */
public final class AnomaliesLab {
    private AnomaliesLab() {}

    /** The figures tell, by category and scenario, whether the anomaly is cured. */
    public static Findings run(PrintWriter log) {
        List<Ordering> orderings =
                Ordering.all("bestEffort", "reliable", "priority", "timestamp", "causal", "ero", "causalTotal");
        Progress progress = new Progress(log, "Scenarios", Anomaly.ALL.size());
        Table table = new Table("What each category cures").textColumn("Category");
        Report report = new Report("Anomalies of message order")
                .paragraph("Slow links take 40 ms, and the others 5 ms. A dashed red line is a causal violation.")
                .results("anomalies", table);
        Map<String, Map<String, Boolean>> cures = new LinkedHashMap<>();
        for (Anomaly anomaly : Anomaly.ALL) {
            String title = Character.toUpperCase(anomaly.key().charAt(0))
                    + anomaly.key().substring(1).replace('_', ' ');
            table.textColumn(title);
            report.heading(title).paragraph(anomaly.story());
            for (Ordering ordering : orderings) {
                Trace trace = Run.play(anomaly, ordering, 0);
                boolean cured = anomaly.isCured().test(trace);
                cures.computeIfAbsent(ordering.key(), key -> new LinkedHashMap<>())
                        .put(anomaly.key(), cured);
                report.figure(new SpaceTime(ordering.key() + ": " + word(cured), trace));
            }
            progress.step();
        }
        cures.forEach((category, cured) -> table.row(
                Stream.concat(Stream.of(category), cured.values().stream().map(AnomaliesLab::word))
                        .toArray()));
        return new Findings(report, cures);
    }

    private static String word(boolean cured) {
        return cured ? "cured" : "anomaly";
    }
}
