package hla.rti1516_2025;

import java.io.Serializable;

/** Identifies a message that was sent in timestamp order, so that it can be retracted. */
public interface MessageRetractionHandle extends Serializable {
    /** Writes {@link #encodedLength} bytes at the offset, which the handle's factory can decode. */
    void encode(byte[] buffer, int offset);

    /** Returns the number of bytes that {@link #encode} writes. */
    int encodedLength();
}
