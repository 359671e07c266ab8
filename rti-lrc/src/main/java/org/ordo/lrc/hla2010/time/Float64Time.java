package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import org.jspecify.annotations.Nullable;

/** A logical time from 0 to {@link Double#MAX_VALUE}. A step of epsilon leads to the neighbouring double. */
public record Float64Time(double value) implements HLAfloat64Time {
    public Float64Time {
        value += 0.0; // Turns -0.0 into 0.0.
    }

    @Override
    public boolean isInitial() {
        return value == 0;
    }

    @Override
    public boolean isFinal() {
        return value == Double.MAX_VALUE;
    }

    @Override
    public HLAfloat64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
        return new Float64Time(
                TimeArithmetic.add(value, TimeArithmetic.timeOperand(interval).getValue()));
    }

    @Override
    public HLAfloat64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
        return new Float64Time(TimeArithmetic.subtract(
                value, TimeArithmetic.timeOperand(interval).getValue()));
    }

    @Override
    public HLAfloat64Interval distance(HLAfloat64Time other) {
        return new Float64Interval(Math.abs(value - other.getValue()));
    }

    @Override
    public double getValue() {
        return value;
    }

    @Override
    public int compareTo(HLAfloat64Time other) {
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
        return other instanceof HLAfloat64Time that && compareTo(that) == 0;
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
