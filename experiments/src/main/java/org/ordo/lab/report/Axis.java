package org.ordo.lab.report;

/** A linear axis whose ends and ticks are round numbers. */
record Axis(double least, double step, int steps) {
    static Axis covering(double low, double high) {
        double rough = (high > low ? high - low : Math.max(1, Math.abs(low))) / 6;
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        double first = Math.floor(low / step);
        return new Axis(first * step, step, (int) Math.max(1, Math.ceil(high / step - 1e-9) - first));
    }

    double tick(int index) {
        return least + index * step;
    }

    /** Gives a value's place, from 0 to 1. */
    double fraction(double value) {
        return (value - least) / (step * steps);
    }
}
