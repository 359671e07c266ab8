package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;

/** A logical time interval that is a 64-bit integer. */
public interface HLAinteger64Interval extends LogicalTimeInterval<HLAinteger64Interval> {
    @Override
    HLAinteger64Interval add(HLAinteger64Interval addend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

    @Override
    int compareTo(HLAinteger64Interval other);

    @Override
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    @Override
    int encodedLength();

    /** Returns the value. */
    long getValue();

    @Override
    boolean isEpsilon();

    @Override
    boolean isZero();

    @Override
    HLAinteger64Interval subtract(HLAinteger64Interval subtrahend)
            throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
