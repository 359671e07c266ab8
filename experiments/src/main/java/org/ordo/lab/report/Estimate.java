package org.ordo.lab.report;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean with its confidence interval.
 *
 * @param halfWidth the distance from the mean to either end; not a number when there was a single run
 */
public record Estimate(double mean, double halfWidth) {
    /** Estimates by Student's t from the results of independent runs, at a confidence such as 0.9. */
    public static Estimate of(double[] runs, double confidence) {
        if (runs.length == 0) {
            throw new IllegalArgumentException("an estimate needs at least one run");
        }
        double mean = StatUtils.mean(runs);
        if (runs.length == 1) {
            return exact(mean);
        }
        double t = new TDistribution(null, runs.length - 1).inverseCumulativeProbability((1 + confidence) / 2);
        return new Estimate(mean, t * Math.sqrt(StatUtils.variance(runs, mean) / runs.length));
    }

    public static <R> Estimate of(Collection<R> runs, ToDoubleFunction<R> measure, double confidence) {
        return of(runs.stream().mapToDouble(measure).toArray(), confidence);
    }

    /** Gives a figure that has no interval. */
    public static Estimate exact(double value) {
        return new Estimate(value, Double.NaN);
    }

    public boolean hasInterval() {
        return !Double.isNaN(halfWidth);
    }

    public double low() {
        return hasInterval() ? mean - halfWidth : mean;
    }

    public double high() {
        return hasInterval() ? mean + halfWidth : mean;
    }
}
