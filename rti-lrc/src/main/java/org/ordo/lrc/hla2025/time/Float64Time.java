package org.ordo.lrc.hla2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.time.HLAfloat64Interval;
import hla.rti1516_2025.time.HLAfloat64Time;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.time.Float64Value;
import org.ordo.lrc.time.TimeArithmetic;

/** A logical time from 0 to {@link Double#MAX_VALUE}. A step of epsilon leads to the neighbouring double. */
public final class Float64Time extends Float64Value implements HLAfloat64Time {
    private static final long serialVersionUID = 1L;

    public Float64Time(double value) {
        super(value);
    }

    @Override
    public HLAfloat64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
        return new Float64Time(TimeArithmetic.add(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAfloat64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
        return new Float64Time(TimeArithmetic.subtract(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAfloat64Interval distance(HLAfloat64Time other) {
        return new Float64Interval(Math.abs(getValue() - other.getValue()));
    }

    @Override
    public int compareTo(HLAfloat64Time other) {
        return compareWith(other.getValue());
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        encode(buffer, offset, CouldNotEncode::new);
    }

    @Override
    protected boolean isSameAs(@Nullable Object other) {
        return other instanceof HLAfloat64Time that && compareTo(that) == 0;
    }

    private static double valueOf(@Nullable HLAfloat64Interval interval) throws IllegalTimeArithmetic {
        return TimeArithmetic.operand(interval, IllegalTimeArithmetic::new).getValue();
    }
}
