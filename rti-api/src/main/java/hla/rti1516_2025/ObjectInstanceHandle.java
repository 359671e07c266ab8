package hla.rti1516_2025;

import java.io.Serializable;

/** Identifies an object instance within a federation execution. */
public interface ObjectInstanceHandle extends Serializable {
    /** Writes {@link #encodedLength} bytes at the offset, which the handle's factory can decode. */
    void encode(byte[] buffer, int offset);

    /** Returns the number of bytes that {@link #encode} writes. */
    int encodedLength();
}
