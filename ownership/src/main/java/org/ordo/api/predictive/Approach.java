package org.ordo.api.predictive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** The motion of one body relative to another. Their squared distance is a polynomial of at most the fourth degree. */
final class Approach {
    /** Lets a graze count although its distance is rounded; relative to the distance at the start. */
    private static final double TOLERANCE = 1e-12;

    private final double[] position;
    private final double[] velocity;
    private final double[] acceleration;

    Approach(double[] position, double[] velocity, double[] acceleration) {
        this.position = position;
        this.velocity = velocity;
        this.acceleration = acceleration;
    }

    /** Gives the first time from 0 to the limit, in seconds, at which the bodies are no further apart than this. */
    OptionalDouble firstWithin(double distance, double limitSeconds) {
        double reach = distance + TOLERANCE * distanceAt(0);
        if (distanceAt(0) <= reach) {
            return OptionalDouble.of(0);
        }
        // Half the derivative of the squared distance. Between its roots the distance only falls or only rises.
        double[] slope = {
            dot(position, velocity),
            dot(velocity, velocity) + dot(position, acceleration),
            1.5 * dot(velocity, acceleration),
            0.5 * dot(acceleration, acceleration)
        };
        double start = 0;
        for (double end : rootsAndLimit(slope, limitSeconds)) {
            if (distanceAt(end) <= reach) {
                return OptionalDouble.of(bisect(seconds -> distanceAt(seconds) <= distance, start, end));
            }
            start = end;
        }
        return OptionalDouble.empty();
    }

    private double distanceAt(double seconds) {
        double[] apart = new double[position.length];
        Arrays.setAll(apart, i -> position[i] + (velocity[i] + acceleration[i] * seconds / 2) * seconds);
        return Math.sqrt(dot(apart, apart));
    }

    /** Gives the points at which a polynomial changes its sign from 0 to the limit, in order, and then the limit. */
    private static List<Double> rootsAndLimit(double[] coefficients, double limit) {
        List<Double> found = new ArrayList<>();
        if (coefficients.length > 1) {
            double[] derivative = new double[coefficients.length - 1];
            Arrays.setAll(derivative, i -> coefficients[i + 1] * (i + 1));
            double start = 0;
            for (double end : rootsAndLimit(derivative, limit)) {
                boolean endsPositive = valueAt(coefficients, end) > 0;
                if ((valueAt(coefficients, start) > 0) != endsPositive) {
                    found.add(bisect(x -> (valueAt(coefficients, x) > 0) == endsPositive, start, end));
                }
                start = end;
            }
        }
        found.add(limit);
        return found;
    }

    /** Gives the first point from which a condition holds, or {@code high} if it holds nowhere before. */
    private static double bisect(DoublePredicate holds, double low, double high) {
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double valueAt(double[] coefficients, double x) {
        double value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value * x + coefficients[i];
        }
        return value;
    }

    private static double dot(double[] left, double[] right) {
        return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
    }
}
