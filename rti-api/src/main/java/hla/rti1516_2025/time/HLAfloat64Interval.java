package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;

/** A logical time interval that is a 64-bit floating-point number. */
public interface HLAfloat64Interval extends LogicalTimeInterval<HLAfloat64Interval> {
    @Override
    HLAfloat64Interval add(HLAfloat64Interval addend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

    @Override
    int compareTo(HLAfloat64Interval other);

    @Override
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    @Override
    int encodedLength();

    /** Returns the value. */
    double getValue();

    @Override
    boolean isEpsilon();

    @Override
    boolean isZero();

    @Override
    HLAfloat64Interval subtract(HLAfloat64Interval subtrahend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
