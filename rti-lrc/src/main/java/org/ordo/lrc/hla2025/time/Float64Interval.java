package org.ordo.lrc.hla2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516_2025.time.HLAfloat64Interval;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.time.Float64Value;
import org.ordo.lrc.time.TimeArithmetic;

/** The distance between two {@link Float64Time}s. */
public final class Float64Interval extends Float64Value implements HLAfloat64Interval {
    private static final long serialVersionUID = 1L;

    public Float64Interval(double value) {
        super(value);
    }

    @Override
    public HLAfloat64Interval add(HLAfloat64Interval interval)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Float64Interval(TimeArithmetic.add(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAfloat64Interval subtract(HLAfloat64Interval interval)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval {
        return new Float64Interval(TimeArithmetic.subtract(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public int compareTo(HLAfloat64Interval other) {
        return compareWith(other.getValue());
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        encode(buffer, offset, CouldNotEncode::new);
    }

    @Override
    protected boolean isSameAs(@Nullable Object other) {
        return other instanceof HLAfloat64Interval that && compareTo(that) == 0;
    }

    private static double valueOf(@Nullable HLAfloat64Interval interval) throws InvalidLogicalTimeInterval {
        return TimeArithmetic.operand(interval, InvalidLogicalTimeInterval::new).getValue();
    }
}
