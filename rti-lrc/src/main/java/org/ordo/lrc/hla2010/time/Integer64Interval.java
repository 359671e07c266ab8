package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.time.HLAinteger64Interval;
import org.jspecify.annotations.Nullable;

/** The distance between two {@link Integer64Time}s. */
public record Integer64Interval(long value) implements HLAinteger64Interval {
    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isEpsilon() {
        return value == 1;
    }

    @Override
    public HLAinteger64Interval add(HLAinteger64Interval addend)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Integer64Interval(
                TimeArithmetic.add(value, TimeArithmetic.intervalOperand(addend).getValue()));
    }

    @Override
    public HLAinteger64Interval subtract(HLAinteger64Interval subtrahend)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Integer64Interval(TimeArithmetic.subtract(
                value, TimeArithmetic.intervalOperand(subtrahend).getValue()));
    }

    @Override
    public long getValue() {
        return value;
    }

    @Override
    public int compareTo(HLAinteger64Interval other) {
        return Long.compare(value, other.getValue());
    }

    @Override
    public int encodedLength() {
        return TimeCodec.ENCODED_BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        TimeCodec.encode(value, buffer, offset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HLAinteger64Interval that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
