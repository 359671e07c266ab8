package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;

/** A logical time that is a 64-bit integer. */
public interface HLAinteger64Time extends LogicalTime<HLAinteger64Time, HLAinteger64Interval> {
    @Override
    HLAinteger64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic;

    @Override
    int compareTo(HLAinteger64Time other);

    @Override
    HLAinteger64Interval distance(HLAinteger64Time other);

    @Override
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    @Override
    int encodedLength();

    /** Returns the value. */
    long getValue();

    @Override
    boolean isFinal();

    @Override
    boolean isInitial();

    @Override
    HLAinteger64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic;
}
