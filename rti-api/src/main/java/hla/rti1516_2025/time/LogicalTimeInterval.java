package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotEncode;
import hla.rti1516_2025.exceptions.IllegalTimeArithmetic;
import hla.rti1516_2025.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;

/** An immutable distance between two logical times. */
public interface LogicalTimeInterval<U extends LogicalTimeInterval<U>> extends Comparable<U>, Serializable {
    /** Returns the sum of this interval and another. */
    U add(U addend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

    @Override
    int compareTo(U other);

    /** Writes this interval at the offset. */
    void encode(byte[] buffer, int offset) throws CouldNotEncode;

    /** Returns the number of bytes that {@link #encode} writes. */
    int encodedLength();

    /** Tells whether this is the shortest interval that is not zero. */
    boolean isEpsilon();

    /** Tells whether this interval has no length. */
    boolean isZero();

    /** Returns this interval less another. */
    U subtract(U subtrahend) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
