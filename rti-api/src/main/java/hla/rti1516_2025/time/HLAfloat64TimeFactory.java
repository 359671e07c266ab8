package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotDecode;

/** Makes and decodes the times and intervals that are 64-bit floating-point numbers. */
public interface HLAfloat64TimeFactory extends LogicalTimeFactory<HLAfloat64Time, HLAfloat64Interval> {
    /** The name by which a federation chooses this implementation. */
    String NAME = "HLAfloat64Time";

    @Override
    HLAfloat64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

    @Override
    HLAfloat64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

    @Override
    String getName();

    @Override
    HLAfloat64Interval makeEpsilon();

    @Override
    HLAfloat64Time makeFinal();

    @Override
    HLAfloat64Time makeInitial();

    /** Returns the interval with the given length. */
    HLAfloat64Interval makeInterval(double value);

    /** Returns the time with the given value. */
    HLAfloat64Time makeTime(double value);

    @Override
    HLAfloat64Interval makeZero();
}
