package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import org.jspecify.annotations.Nullable;

/** Sums and differences that must lie between the initial and the final time. */
final class TimeArithmetic {
    private TimeArithmetic() {}

    static double add(double value, double interval) throws IllegalTimeArithmetic {
        double sum = interval == Double.MIN_VALUE ? Math.nextUp(value) : value + interval;
        // Rounding would hide a step past the final time.
        if (!inRange(sum) || (interval > 0 && Math.max(value, interval) == Double.MAX_VALUE && value > 0)) {
            throw outOfRange(value + " + " + interval, Double.MAX_VALUE);
        }
        return sum;
    }

    static double subtract(double value, double interval) throws IllegalTimeArithmetic {
        double difference = interval == Double.MIN_VALUE ? Math.nextDown(value) : value - interval;
        if (!inRange(difference)) {
            throw outOfRange(value + " - " + interval, Double.MAX_VALUE);
        }
        return difference;
    }

    static long add(long value, long interval) throws IllegalTimeArithmetic {
        long sum = value + interval;
        // Two negative operands can wrap round to a positive sum.
        if (sum < 0 || (value < 0 && interval < 0)) {
            throw outOfRange(value + " + " + interval, Long.MAX_VALUE);
        }
        return sum;
    }

    static long subtract(long value, long interval) throws IllegalTimeArithmetic {
        long difference = value - interval;
        if (difference < 0 || value < interval) {
            throw outOfRange(value + " - " + interval, Long.MAX_VALUE);
        }
        return difference;
    }

    /** Refuses a null operand of a time, whose methods may throw nothing else. */
    static <U> U timeOperand(@Nullable U interval) throws IllegalTimeArithmetic {
        if (interval == null) {
            throw new IllegalTimeArithmetic("The interval is null");
        }
        return interval;
    }

    static <U> U intervalOperand(@Nullable U interval) throws InvalidLogicalTimeInterval {
        if (interval == null) {
            throw new InvalidLogicalTimeInterval("The interval is null");
        }
        return interval;
    }

    private static boolean inRange(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    private static IllegalTimeArithmetic outOfRange(String operation, Number last) {
        return new IllegalTimeArithmetic(operation + " is outside the range of logical time, 0 to " + last);
    }
}
