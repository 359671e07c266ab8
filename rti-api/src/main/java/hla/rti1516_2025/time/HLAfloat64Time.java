package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;

/** A logical time that is a 64-bit floating-point number. */
public interface HLAfloat64Time extends LogicalTime<HLAfloat64Time, HLAfloat64Interval> {
    @Override
    HLAfloat64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic;

    @Override
    int compareTo(HLAfloat64Time other);

    @Override
    HLAfloat64Interval distance(HLAfloat64Time other);

    @Override
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    @Override
    int encodedLength();

    /** Returns the value. */
    double getValue();

    @Override
    boolean isFinal();

    @Override
    boolean isInitial();

    @Override
    HLAfloat64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic;
}
