package org.ordo.lab.ordering;

import java.io.PrintWriter;
import java.util.List;
import org.ordo.lab.report.Report;

/** The ERO paper's experiment, under five orders. */
public final class BattlefieldLab {
    private BattlefieldLab() {}

    /** Runs it for each number of tank groups. The figures are those of the largest. */
    public static Findings run(List<Integer> groups, int tanksPerGroup, int runs, long seed, PrintWriter log) {
        List<Comparison.Point> points = groups.stream()
                .distinct()
                .sorted()
                .map(count -> new Comparison.Point(
                        count, () -> new Battlefield(count, tanksPerGroup), Battlefield.OBSERVER::equals))
                .toList();
        Comparison comparison = new Comparison("Tank groups", points, Ordering.COMPARED, runs, seed, log);
        Report report = new Report("The battlefield")
                .paragraph("Each group of " + tanksPerGroup
                        + " tanks reports every 1,000 ms. Every link takes 70 ms plus"
                        + " an exponential delay with a mean of 50 ms. The measures are the observer's, over " + runs
                        + " runs of seed " + seed + " in virtual time.");
        return new Findings(comparison.addTo(report, "battlefield"), comparison.means(points.get(points.size() - 1)));
    }
}
