package org.ordo.lrc.time;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sums and differences that must lie between the initial and the final time. The caller names its API's exception. */
public final class TimeArithmetic {
    private TimeArithmetic() {}

    public static <E extends Exception> double add(double value, double interval, Function<String, E> failure)
            throws E {
        double sum = interval == Double.MIN_VALUE ? Math.nextUp(value) : value + interval;
        // Rounding would hide a step past the final time.
        if (!inRange(sum) || (interval > 0 && Math.max(value, interval) == Double.MAX_VALUE && value > 0)) {
            throw failure.apply(outOfRange(value + " + " + interval, Double.MAX_VALUE));
        }
        return sum;
    }

    public static <E extends Exception> double subtract(double value, double interval, Function<String, E> failure)
            throws E {
        double difference = interval == Double.MIN_VALUE ? Math.nextDown(value) : value - interval;
        if (!inRange(difference)) {
            throw failure.apply(outOfRange(value + " - " + interval, Double.MAX_VALUE));
        }
        return difference;
    }

    public static <E extends Exception> long add(long value, long interval, Function<String, E> failure) throws E {
        long sum = value + interval;
        // Two negative operands can wrap round to a positive sum.
        if (sum < 0 || (value < 0 && interval < 0)) {
            throw failure.apply(outOfRange(value + " + " + interval, Long.MAX_VALUE));
        }
        return sum;
    }

    public static <E extends Exception> long subtract(long value, long interval, Function<String, E> failure) throws E {
        long difference = value - interval;
        if (difference < 0 || value < interval) {
            throw failure.apply(outOfRange(value + " - " + interval, Long.MAX_VALUE));
        }
        return difference;
    }

    /** Refuses a null operand. */
    public static <U, E extends Exception> U operand(@Nullable U interval, Function<String, E> failure) throws E {
        if (interval == null) {
            throw failure.apply("The interval is null");
        }
        return interval;
    }

    public static long distance(long one, long other) {
        long distance = Math.max(one, other) - Math.min(one, other);
        // Only a time below the initial one can be further away than the longest interval.
        return distance < 0 ? Long.MAX_VALUE : distance;
    }

    private static boolean inRange(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    private static String outOfRange(String operation, Number last) {
        return operation + " is outside the range of logical time, 0 to " + last;
    }
}
