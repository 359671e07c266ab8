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
    private static final int LEFT = 72;
    private static final int TOP = 12;
    private static final int WIDTH = 420;
    private static final int HEIGHT = 250;

    private record Point(double x, Estimate y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();
    private final List<String> categories = new ArrayList<>();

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

    /** Gives the colour of a series, for figures that are to match. */
    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    @Override
    public String html() {
        return "<figure><figcaption>" + Text.html(title) + "</figcaption>\n" + svg() + "</figure>\n";
    }

    /** Gives the drawing, which is also a file of its own. */
    public String svg() {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        Axis across = categories.isEmpty()
                ? Axis.covering(
                        all.stream().mapToDouble(Point::x).min().orElse(0),
                        all.stream().mapToDouble(Point::x).max().orElse(1))
                : new Axis(-0.5, 1, categories.size());
        boolean signed = all.stream().anyMatch(point -> point.y().mean() < 0);
        Axis up = Axis.covering(
                signed
                        ? all.stream()
                                .mapToDouble(point -> point.y().low())
                                .min()
                                .orElse(0)
                        : 0,
                all.stream().mapToDouble(point -> point.y().high()).reduce(0, Math::max));
        int longest = series.keySet().stream().mapToInt(String::length).max().orElse(0);
        Svg svg = new Svg(LEFT + WIDTH + 64 + 7 * longest, Math.max(TOP + HEIGHT + 48, 30 + 20 * series.size()), title);
        drawAxes(svg, across, up);
        int index = 0;
        for (Map.Entry<String, List<Point>> each : series.entrySet()) {
            draw(svg, index++, each.getKey(), each.getValue(), across, up);
        }
        return svg.finish();
    }

    private void drawAxes(Svg svg, Axis across, Axis up) {
        for (int i = 0; i <= up.steps(); i++) {
            double y = y(up, up.tick(i));
            svg.line(LEFT, y, LEFT + WIDTH, y, i == 0 ? "#444" : "#ddd", 1, "none");
            svg.text(LEFT - 8, y + 4, "end", Text.number(up.tick(i)));
        }
        for (int i = 0; i < categories.size(); i++) {
            svg.text(x(across, i), TOP + HEIGHT + 18, "middle", categories.get(i));
        }
        for (int i = 0; categories.isEmpty() && i <= across.steps(); i++) {
            double x = x(across, across.tick(i));
            svg.line(x, TOP + HEIGHT, x, TOP + HEIGHT + 4, "#444", 1, "none");
            svg.text(x, TOP + HEIGHT + 18, "middle", Text.number(across.tick(i)));
        }
        svg.text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 40, "middle", xLabel);
        svg.upright(14, TOP + HEIGHT / 2.0, yLabel);
    }

    private void draw(Svg svg, int index, String name, List<Point> points, Axis across, Axis up) {
        String colour = colour(index);
        boolean bars = !categories.isEmpty();
        String dashes = bars ? "none" : DASHES.get(index % DASHES.size());
        double barWidth = bars ? 0.75 * WIDTH / categories.size() / series.size() : 0;
        for (int i = 0; i < points.size(); i++) {
            Estimate value = points.get(i).y();
            double x = x(across, points.get(i).x()) + barWidth * (index - (series.size() - 1) / 2.0);
            if (bars) {
                svg.line(x, y(up, 0), x, y(up, value.mean()), colour, barWidth * 0.92, dashes);
            } else {
                Point before = points.get(Math.max(0, i - 1));
                svg.line(x(across, before.x()), y(up, before.y().mean()), x, y(up, value.mean()), colour, 1.8, dashes);
                svg.dot(x, y(up, value.mean()), colour, name + ": " + Text.number(value.mean()));
            }
            if (value.hasInterval()) {
                String ink = bars ? "#222" : colour;
                svg.line(x, y(up, value.low()), x, y(up, value.high()), ink, 1, "none");
                svg.line(x - 4, y(up, value.low()), x + 4, y(up, value.low()), ink, 1, "none");
                svg.line(x - 4, y(up, value.high()), x + 4, y(up, value.high()), ink, 1, "none");
            }
        }
        double legendY = TOP + 8 + 20 * index;
        svg.line(LEFT + WIDTH + 20, legendY, LEFT + WIDTH + 46, legendY, colour, bars ? 10 : 1.8, dashes);
        svg.text(LEFT + WIDTH + 52, legendY + 4, "start", name);
    }

    private static double x(Axis across, double value) {
        return LEFT + WIDTH * across.fraction(value);
    }

    private static double y(Axis up, double value) {
        return TOP + HEIGHT * (1 - Math.max(0, up.fraction(value)));
    }
}
