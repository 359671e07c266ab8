package org.ordo.lab.ordering;

import java.io.PrintWriter;
import java.util.List;
import org.ordo.lab.report.Findings;
import org.ordo.lab.report.Report;

/** The ERO paper's experiment, under five orders. */
public final class BattlefieldLab {
    private BattlefieldLab() {}

    /** The figures are those of the largest number of tank groups. A step of 0 follows from the links. */
    public static Findings run(
            List<Integer> groups, int tanksPerGroup, int stepMs, Sampling sampling, PrintWriter log) {
        List<Comparison.Point> points = groups.stream()
                .distinct()
                .sorted()
                .map(count -> new Comparison.Point(
                        count,
                        () -> new Battlefield(count, tanksPerGroup, stepMs * Script.MS),
                        Battlefield.OBSERVER::equals))
                .toList();
        Comparison comparison = new Comparison("Tank groups", points, Ordering.COMPARED, sampling, log);
        Report report = new Report("The battlefield")
                .paragraph("Each group of " + tanksPerGroup
                        + " tanks reports every 1,000 ms. Every link takes 70 ms plus"
                        + " an exponential delay with a mean of 50 ms. The measures are the observer's, over "
                        + sampling.describe() + ".")
                .paragraph("The orders are receive order (ro), enhanced receive order at depths 1 and 2 (ero,"
                        + " ero2), causal order,"
                        + " and timestamp order (tso) with time steps of "
                        + points.get(0).scripts().get().stepNs() / Script.MS + " ms.");
        return new Findings(comparison.addTo(report, "battlefield"), comparison.means(points.get(points.size() - 1)));
    }
}
