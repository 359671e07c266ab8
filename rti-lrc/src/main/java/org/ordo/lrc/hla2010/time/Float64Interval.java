package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.time.HLAfloat64Interval;
import org.jspecify.annotations.Nullable;

/** The distance between two {@link Float64Time}s. */
public record Float64Interval(double value) implements HLAfloat64Interval {
    public Float64Interval {
        value += 0.0; // Turns -0.0 into 0.0.
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isEpsilon() {
        return value == Double.MIN_VALUE;
    }

    @Override
    public HLAfloat64Interval add(HLAfloat64Interval addend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Float64Interval(
                TimeArithmetic.add(value, TimeArithmetic.intervalOperand(addend).getValue()));
    }

    @Override
    public HLAfloat64Interval subtract(HLAfloat64Interval subtrahend)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Float64Interval(TimeArithmetic.subtract(
                value, TimeArithmetic.intervalOperand(subtrahend).getValue()));
    }

    @Override
    public double getValue() {
        return value;
    }

    @Override
    public int compareTo(HLAfloat64Interval other) {
        return Double.compare(value, other.getValue() + 0.0);
    }

    @Override
    public int encodedLength() {
        return TimeCodec.ENCODED_BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        TimeCodec.encode(Double.doubleToLongBits(value), buffer, offset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HLAfloat64Interval that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
