package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import org.jspecify.annotations.Nullable;

/** A logical time from 0 to {@link Long#MAX_VALUE}. */
public record Integer64Time(long value) implements HLAinteger64Time {
    @Override
    public boolean isInitial() {
        return value == 0;
    }

    @Override
    public boolean isFinal() {
        return value == Long.MAX_VALUE;
    }

    @Override
    public HLAinteger64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
        return new Integer64Time(
                TimeArithmetic.add(value, TimeArithmetic.timeOperand(interval).getValue()));
    }

    @Override
    public HLAinteger64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
        return new Integer64Time(TimeArithmetic.subtract(
                value, TimeArithmetic.timeOperand(interval).getValue()));
    }

    @Override
    public HLAinteger64Interval distance(HLAinteger64Time other) {
        long distance = Math.max(value, other.getValue()) - Math.min(value, other.getValue());
        // Only a time below the initial one can be further away than the longest interval.
        return new Integer64Interval(distance < 0 ? Long.MAX_VALUE : distance);
    }

    @Override
    public long getValue() {
        return value;
    }

    @Override
    public int compareTo(HLAinteger64Time other) {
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
        return other instanceof HLAinteger64Time that && compareTo(that) == 0;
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
