package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTime;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;

/** An immutable point on the federation's time axis. */
public interface LogicalTime<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
        extends Comparable<T>, Serializable {
    /** Returns the time that is later by the interval. */
    T add(U interval) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

    @Override
    int compareTo(T other);

    /** Returns the interval between this time and another. */
    U distance(T other) throws InvalidLogicalTime;

    /** Writes this time at the offset. */
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    /** Returns the number of bytes that {@link #encode} writes. */
    int encodedLength();

    /** Tells whether this is the last of all times. */
    boolean isFinal();

    /** Tells whether this is the first of all times. */
    boolean isInitial();

    /** Returns the time that is earlier by the interval. */
    T subtract(U interval) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
