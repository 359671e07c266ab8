package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.time.Integer64Value;
import org.ordo.lrc.time.TimeArithmetic;

/** A logical time from 0 to {@link Long#MAX_VALUE}. */
public final class Integer64Time extends Integer64Value implements HLAinteger64Time {
    private static final long serialVersionUID = 1L;

    public Integer64Time(long value) {
        super(value);
    }

    @Override
    public HLAinteger64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
        return new Integer64Time(TimeArithmetic.add(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAinteger64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
        return new Integer64Time(TimeArithmetic.subtract(getValue(), valueOf(interval), IllegalTimeArithmetic::new));
    }

    @Override
    public HLAinteger64Interval distance(HLAinteger64Time other) {
        return new Integer64Interval(TimeArithmetic.distance(getValue(), other.getValue()));
    }

    @Override
    public int compareTo(HLAinteger64Time other) {
        return compareWith(other.getValue());
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
        encode(buffer, offset, CouldNotEncode::new);
    }

    @Override
    protected boolean isSameAs(@Nullable Object other) {
        return other instanceof HLAinteger64Time that && compareTo(that) == 0;
    }

    private static long valueOf(@Nullable HLAinteger64Interval interval) throws IllegalTimeArithmetic {
        return TimeArithmetic.operand(interval, IllegalTimeArithmetic::new).getValue();
    }
}
