package org.ordo.lab.trace;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ordo.lab.report.Axis;
import org.ordo.lab.report.Figure;
import org.ordo.lab.report.Plot;
import org.ordo.lab.report.Svg;
import org.ordo.lab.report.Text;

/** A space-time diagram of a few steps: a line for each federate, and an arrow for each delivery. */
public final class SpaceTime implements Figure {
    /** How to read one. */
    public static final String KEY = "In the diagrams, a dot is a send and an arrow ends at a delivery."
            + " A dashed arrow that ends in a ring is a causal violation.";

    private static final int WIDTH = 340;
    private static final int ROW = 48;
    private static final int LABEL_HEIGHT = 12;
    private static final int LABEL_LEVELS = 3;
    private static final int MOST_NAME_CHARS = 24;

    private final String title;
    private final Trace trace;
    private final Verdict verdict;
    private final BitSet shown;
    private final List<Integer> federates;
    private final Axis axis;
    private final int left;

    /** Draws a whole trace. */
    public static SpaceTime of(String title, Trace trace) {
        BitSet all = new BitSet();
        all.set(0, trace.steps().size());
        return new SpaceTime(title, trace, new Verdict(trace), all);
    }

    /** Draws the steps with some indices. With a delivery, they have its send. */
    SpaceTime(String title, Trace trace, Verdict verdict, BitSet shown) {
        this.title = title;
        this.trace = trace;
        this.verdict = verdict;
        this.shown = shown;
        List<Trace.Step> steps = shown.stream().mapToObj(trace.steps()::get).toList();
        federates = steps.stream().map(Trace.Step::federate).distinct().sorted().toList();
        DoubleSummaryStatistics times =
                steps.stream().mapToDouble(step -> ms(step.timeNs())).summaryStatistics();
        axis = Axis.covering(times.getMin(), times.getMax());
        left = 16
                + federates.stream()
                        .mapToInt(federate -> Svg.width(name(federate)))
                        .max()
                        .orElse(0);
    }

    @Override
    public String html() {
        int bottom = ROW * federates.size() + ROW / 3;
        Svg svg = new Svg(left + WIDTH + 28, bottom + 38, title);
        for (int federate : federates) {
            svg.text(left - 12, y(federate) + 4, "end", name(federate));
            svg.line(left - 6, y(federate), left + WIDTH + 6, y(federate), "#999", 1, "none");
        }
        axis.drawAcross(svg, left, WIDTH, bottom, "Time (ms)");
        Map<String, String> colours = new HashMap<>();
        shown.stream().forEach(index -> {
            Trace.Step step = trace.steps().get(index);
            String colour = colours.computeIfAbsent(step.message().label(), first -> Plot.colour(colours.size()));
            draw(svg, step, colour, verdict.isCausalViolation(index));
        });
        drawLabels(svg, colours);
        return svg.figure();
    }

    private void draw(Svg svg, Trace.Step step, String colour, boolean early) {
        Trace.Message message = step.message();
        double x = x(step.timeNs());
        int y = y(step.federate());
        svg.noted(
                message.label() + (step.isSend() ? " sent at " : " delivered at ") + Text.fixed(ms(step.timeNs()), 3)
                        + " ms",
                () -> {
                    if (step.isSend()) {
                        svg.marker(x, y, 0, colour);
                    } else {
                        svg.arrow(x(message.sentNs()), y(message.sender()), x, y, colour, early ? "5 3" : "none");
                    }
                    if (early) {
                        svg.ring(x, y, "#000");
                    }
                });
    }

    /** Names each send at the lowest level above its dot that is free. */
    private void drawLabels(Svg svg, Map<String, String> colours) {
        Map<Integer, double[]> takenUpTo = new HashMap<>();
        shown.stream().mapToObj(trace.steps()::get).filter(Trace.Step::isSend).forEach(step -> {
            String label = Svg.shortened(step.message().label(), MOST_NAME_CHARS);
            double x = Math.min(x(step.timeNs()) - 3, left + WIDTH + 28 - Svg.width(label));
            double[] levels = takenUpTo.computeIfAbsent(step.federate(), first -> new double[LABEL_LEVELS]);
            for (int level = 0; level < levels.length; level++) {
                if (levels[level] <= x) {
                    levels[level] = x + Svg.width(label);
                    svg.label(
                            x,
                            y(step.federate()) - 8 - level * LABEL_HEIGHT,
                            colours.getOrDefault(step.message().label(), "#000"),
                            label);
                    break;
                }
            }
        });
    }

    private String name(int federate) {
        return Svg.shortened(trace.federates().get(federate), MOST_NAME_CHARS);
    }

    private double x(long timeNs) {
        return left + WIDTH * axis.fraction(ms(timeNs));
    }

    private int y(int federate) {
        return ROW * (federates.indexOf(federate) + 1) - 4;
    }

    private static double ms(long timeNs) {
        return (double) timeNs / 1e6;
    }
}
