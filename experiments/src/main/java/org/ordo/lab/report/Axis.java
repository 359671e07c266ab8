package org.ordo.lab.report;

import java.util.stream.IntStream;

/** A linear axis whose ends and ticks are round numbers. */
public record Axis(double least, double step, int steps) {
    public static Axis covering(double low, double high) {
        double rough = (high > low ? high - low : Math.max(1, Math.abs(low))) / 6;
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        double first = Math.floor(low / step);
        return new Axis(first * step, step, (int) Math.max(1, Math.ceil(high / step - 1e-9) - first));
    }

    double tick(int index) {
        return least + index * step;
    }

    /** Draws it from left to right, with as many of its numbers as have room. */
    public void drawAcross(Svg svg, double left, double width, double y, String label) {
        svg.line(left, y, left + width, y, "#444", 1, "none");
        int widest = IntStream.rangeClosed(0, steps)
                .map(i -> Svg.width(Text.number(tick(i))))
                .max()
                .orElse(0);
        int every = (int) Math.ceil((widest + 6) / (width / steps));
        for (int i = 0; i <= steps; i++) {
            double x = left + width * i / steps;
            svg.line(x, y, x, y + 4, "#444", 1, "none");
            if (i % every == 0) {
                svg.text(x, y + 17, "middle", Text.number(tick(i)));
            }
        }
        svg.text(left + width / 2, y + 34, "middle", label);
    }

    /** Gives a value's place, from 0 to 1. */
    public double fraction(double value) {
        return (value - least) / (step * steps);
    }
}
