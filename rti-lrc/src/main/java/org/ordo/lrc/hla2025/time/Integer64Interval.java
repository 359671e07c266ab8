package org.ordo.lrc.hla2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516_2025.time.HLAinteger64Interval;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.time.Integer64Value;
import org.ordo.lrc.time.TimeArithmetic;

/** The distance between two {@link Integer64Time}s. */
public final class Integer64Interval extends Integer64Value implements HLAinteger64Interval {
    private static final long serialVersionUID = 1L;

    public Integer64Interval(long value) {
        super(value);
    }

    @Override
    public HLAinteger64Interval add(HLAinteger64Interval interval)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Integer64Interval(TimeArithmetic.add(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAinteger64Interval subtract(HLAinteger64Interval interval)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Integer64Interval(
                TimeArithmetic.subtract(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public int compareTo(HLAinteger64Interval other) {
        return compareWith(other.getValue());
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        encode(buffer, offset, CouldNotEncode::new);
    }

    @Override
    protected boolean isSameAs(@Nullable Object other) {
        return other instanceof HLAinteger64Interval that && compareTo(that) == 0;
    }

    private static long valueOf(@Nullable HLAinteger64Interval interval) throws InvalidLogicalTimeInterval {
        return TimeArithmetic.operand(interval, InvalidLogicalTimeInterval::new).getValue();
    }
}
