package hla.rti1516e.encoding;

/** A 32-bit two's complement integer, little-endian. */
public interface HLAinteger32LE extends DataElement {
    /** Returns the value. */
    int getValue();

    /** Replaces the value. */
    void setValue(int value);
}
