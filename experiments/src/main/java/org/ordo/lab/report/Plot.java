package org.ordo.lab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Series of estimates with their intervals, as lines over numbers or as bars over categories. */
public final class Plot implements Figure {
    /** Okabe and Ito's colours, which stay apart under colour blindness. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
    private static final int LEFT = 68;
    private static final int TOP = 12;
    private static final int LEAST_WIDTH = 300;
    private static final int HEIGHT = 220;
    private static final int MOST_NAME_CHARS = 16;

    private record Point(double x, Estimate y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();
    private final List<String> categories = new ArrayList<>();
    private boolean zoomed;

    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Adds a point to a line. A plot has points or bars, not both. */
    public Plot point(String name, double x, Estimate y) {
        List<Point> points = series.computeIfAbsent(name, unused -> new ArrayList<>());
        if (Double.isFinite(y.mean())) {
            points.add(new Point(x, y));
            points.sort(Comparator.comparingDouble(Point::x));
        }
        return this;
    }

    public Plot bar(String name, String category, Estimate y) {
        if (!categories.contains(category)) {
            categories.add(category);
        }
        return point(name, categories.indexOf(category), y);
    }

    /** Lets the axis of a plot of lines begin above 0. Bars always stand on 0. */
    public Plot zoomed() {
        zoomed = true;
        return this;
    }

    /** Gives the colour of a series, for figures that are to match. */
    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    @Override
    public String html() {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        Axis across = categories.isEmpty() ? across(all) : new Axis(-0.5, 1, categories.size());
        Axis up = up(all);
        int legend = series.size() < 2
                ? 0
                : 40 + series.keySet().stream().mapToInt(Svg::width).max().orElse(0);
        Svg svg = new Svg(LEFT + width() + 20 + legend, Math.max(TOP + HEIGHT + 42, 30 + 20 * series.size()), title);
        drawAxes(svg, across, up);
        int index = 0;
        int listed = 0;
        for (Map.Entry<String, List<Point>> each : series.entrySet()) {
            draw(svg, index, each.getKey(), each.getValue(), across, up);
            if (legend > 0 && !each.getValue().isEmpty()) {
                drawLegend(svg, index, listed++, each.getKey());
            }
            index++;
        }
        return svg.figure();
    }

    /** Gives a short run of whole numbers a tick each. */
    private static Axis across(List<Point> all) {
        double least = all.stream().mapToDouble(Point::x).min().orElse(0);
        double most = all.stream().mapToDouble(Point::x).max().orElse(1);
        boolean counts = most > least && most - least <= 10 && all.stream().allMatch(point -> point.x() % 1 == 0);
        return counts ? new Axis(least, 1, (int) (most - least)) : Axis.covering(least, most);
    }

    /** An interval may reach below 0 where the measure cannot, so only a mean takes the axis there. */
    private Axis up(List<Point> all) {
        double low = all.stream().mapToDouble(point -> point.y().low()).min().orElse(0);
        boolean signed = all.stream().anyMatch(point -> point.y().mean() < 0);
        double floor = zoomed && categories.isEmpty() ? Math.max(0, low) : 0;
        return Axis.covering(
                signed ? low : floor,
                all.stream().mapToDouble(point -> point.y().high()).reduce(0, Math::max));
    }

    private int width() {
        int widest = categories.stream()
                .mapToInt(name -> Svg.width(Svg.shortened(name, MOST_NAME_CHARS)))
                .max()
                .orElse(0);
        return Math.max(LEAST_WIDTH, (widest + 4) * categories.size());
    }

    private void drawAxes(Svg svg, Axis across, Axis up) {
        for (int i = 0; i <= up.steps(); i++) {
            double y = y(up, up.tick(i));
            svg.line(LEFT, y, LEFT + width(), y, Math.abs(up.tick(i)) < up.step() / 2 ? "#444" : "#ddd", 1, "none");
            svg.text(LEFT - 8, y + 4, "end", Text.number(up.tick(i)));
        }
        for (int i = 0; i < categories.size(); i++) {
            svg.text(x(across, i), TOP + HEIGHT + 17, "middle", Svg.shortened(categories.get(i), MOST_NAME_CHARS));
        }
        if (categories.isEmpty()) {
            across.drawAcross(svg, LEFT, width(), TOP + HEIGHT, xLabel);
        } else {
            svg.text(LEFT + width() / 2.0, TOP + HEIGHT + 34, "middle", xLabel);
        }
        svg.upright(14, TOP + HEIGHT / 2.0, yLabel);
    }

    private void draw(Svg svg, int index, String name, List<Point> points, Axis across, Axis up) {
        String colour = colour(index);
        boolean bars = !categories.isEmpty();
        double barWidth = bars ? 0.75 * width() / categories.size() / series.size() : 0;
        for (int i = 0; i < points.size(); i++) {
            Estimate value = points.get(i).y();
            double x = x(across, points.get(i).x()) + barWidth * (index - (series.size() - 1) / 2.0);
            double y = y(up, value.mean());
            String note = name + ": " + Text.number(value.mean());
            if (bars) {
                svg.noted(note, () -> svg.line(x, y(up, 0), x, y, colour, barWidth * 0.92, "none"));
            } else {
                Point before = points.get(Math.max(0, i - 1));
                svg.line(x(across, before.x()), y(up, before.y().mean()), x, y, colour, 1.6, dashes(index));
                svg.noted(note, () -> svg.marker(x, y, index, colour));
            }
            if (value.hasInterval()) {
                String ink = bars ? "#222" : colour;
                svg.line(x, y(up, value.low()), x, y(up, value.high()), ink, 1, "none");
                svg.line(x - 4, y(up, value.low()), x + 4, y(up, value.low()), ink, 1, "none");
                svg.line(x - 4, y(up, value.high()), x + 4, y(up, value.high()), ink, 1, "none");
            }
        }
    }

    private void drawLegend(Svg svg, int index, int place, String name) {
        double x = LEFT + width() + 16;
        double y = TOP + 8 + 20 * place;
        if (categories.isEmpty()) {
            svg.line(x, y, x + 30, y, colour(index), 1.6, dashes(index));
            svg.marker(x + 15, y, index, colour(index));
        } else {
            svg.line(x + 14, y, x + 30, y, colour(index), 10, "none");
        }
        svg.text(x + 36, y + 4, "start", name);
    }

    private static String dashes(int index) {
        return DASHES.get(index % DASHES.size());
    }

    private double x(Axis across, double value) {
        return LEFT + width() * across.fraction(value);
    }

    private static double y(Axis up, double value) {
        return TOP + HEIGHT * (1 - Math.max(0, up.fraction(value)));
    }
}
