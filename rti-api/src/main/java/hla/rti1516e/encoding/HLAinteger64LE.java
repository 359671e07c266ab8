package hla.rti1516e.encoding;

/** A 64-bit two's complement integer, little-endian. */
public interface HLAinteger64LE extends DataElement {
    /** Returns the value. */
    long getValue();

    /** Replaces the value. */
    void setValue(long value);
}
