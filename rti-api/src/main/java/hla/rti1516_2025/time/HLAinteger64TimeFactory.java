package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotDecode;

/** Makes and decodes the times and intervals that are 64-bit integers. */
public interface HLAinteger64TimeFactory extends LogicalTimeFactory<HLAinteger64Time, HLAinteger64Interval> {
    /** The name by which a federation chooses this implementation. */
    String NAME = "HLAinteger64Time";

    @Override
    HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

    @Override
    HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

    @Override
    String getName();

    @Override
    HLAinteger64Interval makeEpsilon();

    @Override
    HLAinteger64Time makeFinal();

    @Override
    HLAinteger64Time makeInitial();

    /** Returns the interval with the given length. */
    HLAinteger64Interval makeInterval(long value);

    /** Returns the time with the given value. */
    HLAinteger64Time makeTime(long value);

    @Override
    HLAinteger64Interval makeZero();
}
