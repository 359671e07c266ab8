package hla.rti1516_2025.time;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import java.io.Serializable;

/** Makes and decodes the times and intervals of one logical time implementation. */
public interface LogicalTimeFactory<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
        extends Serializable {
    /** Reads the interval that is encoded at the offset. */
    U decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

    /** Reads the time that is encoded at the offset. */
    T decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

    /** Returns the name by which a federation chooses this implementation. */
    String getName();

    /** Returns the shortest interval that is not zero. */
    U makeEpsilon();

    /** Returns the last of all times. */
    T makeFinal();

    /** Returns the first of all times. */
    T makeInitial();

    /** Returns the interval of no length. */
    U makeZero();
}
