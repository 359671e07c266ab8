package org.ordo.lab.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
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
            + " A dashed arrow that ends in a ring is a causal violation."
            + " Steps of one federate that would coincide are set apart, in their order.";

    private static final int LEAST_WIDTH = 340;
    private static final int MOST_WIDTH = 860;
    private static final int WIDTH_PER_STEP = 26;
    private static final int ROW = 48;
    private static final int LEAST_GAP = 9;
    /** An arrow that passes other federates is bent, so that it does not hide the path through them. */
    private static final int BEND = 8;

    private static final int LABEL_HEIGHT = 12;
    private static final int LABEL_LEVELS = 3;
    private static final int MOST_NAME_CHARS = 24;

    private final String title;
    private final Trace trace;
    private final List<Integer> federates;
    private final Axis axis;
    private final int left;
    private final int width;
    private final List<Mark> marks = new ArrayList<>();

    /** A step on the page, with where its message began. */
    private record Mark(Trace.Step step, double x, double sentX, String colour, boolean early) {}

    /** Draws a whole trace, on an axis that reaches a given time at least. */
    public static SpaceTime of(String title, Trace trace, long untilNs) {
        BitSet all = new BitSet();
        all.set(0, trace.steps().size());
        return new SpaceTime(title, trace, new Verdict(trace), all, untilNs);
    }

    /** Draws the steps with some indices. With a delivery, they have its send. */
    SpaceTime(String title, Trace trace, Verdict verdict, BitSet shown, long untilNs) {
        this.title = title;
        this.trace = trace;
        List<Trace.Step> steps = shown.stream().mapToObj(trace.steps()::get).toList();
        federates = steps.stream().map(Trace.Step::federate).distinct().sorted().toList();
        LongSummaryStatistics times =
                steps.stream().mapToLong(Trace.Step::timeNs).summaryStatistics();
        axis = Axis.covering(ms(times.getMin()), ms(Math.max(untilNs, times.getMax())));
        width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, WIDTH_PER_STEP * steps.size()));
        left = 16
                + federates.stream()
                        .mapToInt(federate -> Svg.width(name(federate)))
                        .max()
                        .orElse(0);

        Map<String, String> colours = new HashMap<>();
        Map<Integer, Double> lastX = new HashMap<>();
        Map<Trace.Message, Double> sentX = new HashMap<>();
        shown.stream().forEach(index -> {
            Trace.Step step = trace.steps().get(index);
            double onAxis = left + width * axis.fraction(ms(step.timeNs()));
            double x = Math.max(
                    onAxis,
                    Math.max(
                            lastX.getOrDefault(step.federate(), 0.0) + LEAST_GAP,
                            sentX.getOrDefault(step.message(), 0.0)));
            lastX.put(step.federate(), x);
            String colour = colours.computeIfAbsent(step.message().label(), first -> Plot.colour(colours.size()));
            marks.add(new Mark(
                    step,
                    x,
                    sentX.computeIfAbsent(step.message(), first -> x),
                    colour,
                    verdict.isCausalViolation(index)));
        });
    }

    @Override
    public String html() {
        int bottom = ROW * federates.size() + ROW / 3;
        int right = (int) marks.stream().mapToDouble(Mark::x).reduce(left + width + LEAST_GAP, Math::max) + 8;
        Svg svg = new Svg(right + 12, bottom + 38, title);
        for (int federate : federates) {
            svg.text(left - 12, y(federate) + 4, "end", name(federate));
            svg.line(left - 6, y(federate), right, y(federate), "#999", 1, "none");
        }
        axis.drawAcross(svg, left, width, bottom, "Time (ms)");
        marks.forEach(mark -> draw(svg, mark));
        drawLabels(svg, right + 12);
        return svg.figure();
    }

    private void draw(Svg svg, Mark mark) {
        Trace.Step step = mark.step();
        int y = y(step.federate());
        int sentY = y(step.message().sender());
        String note = step.message().label() + (step.isSend() ? " sent at " : " delivered at ")
                + Text.fixed(ms(step.timeNs()), 3) + " ms";
        svg.noted(note, () -> {
            if (step.isSend()) {
                svg.marker(mark.x(), y, 0, mark.colour());
            } else {
                svg.arrow(
                        mark.sentX(),
                        sentY,
                        mark.x(),
                        y,
                        Math.abs(y - sentY) > ROW ? BEND : 0,
                        mark.colour(),
                        mark.early() ? "5 3" : "none");
            }
            if (mark.early()) {
                svg.ring(mark.x(), y, "#000");
            }
        });
    }

    /** Names each send at the lowest level above its dot that is free. */
    private void drawLabels(Svg svg, int right) {
        Map<Integer, double[]> takenUpTo = new HashMap<>();
        marks.stream().filter(mark -> mark.step().isSend()).forEach(mark -> {
            String label = Svg.shortened(mark.step().message().label(), MOST_NAME_CHARS);
            double x = Math.min(mark.x() - 3, right - Svg.width(label));
            double[] levels = takenUpTo.computeIfAbsent(mark.step().federate(), first -> new double[LABEL_LEVELS]);
            for (int level = 0; level < levels.length; level++) {
                if (levels[level] <= x) {
                    levels[level] = x + Svg.width(label);
                    svg.label(x, y(mark.step().federate()) - 8 - level * LABEL_HEIGHT, mark.colour(), label);
                    break;
                }
            }
        });
    }

    private String name(int federate) {
        return Svg.shortened(trace.federates().get(federate), MOST_NAME_CHARS);
    }

    private int y(int federate) {
        return ROW * (federates.indexOf(federate) + 1) - 4;
    }

    private static double ms(long timeNs) {
        return (double) timeNs / 1e6;
    }
}
