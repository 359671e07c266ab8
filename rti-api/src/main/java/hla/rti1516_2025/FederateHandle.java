package hla.rti1516_2025;

import java.io.Serializable;

/** Identifies a federate within a federation execution. */
public interface FederateHandle extends Serializable {
    /** Writes {@link #encodedLength} bytes at the offset, which the handle's factory can decode. */
    void encode(byte[] buffer, int offset);

    /** Returns the number of bytes that {@link #encode} writes. */
    int encodedLength();
}
