package hla.rti1516e.encoding;

/** A 16-bit two's complement integer, little-endian. */
public interface HLAinteger16LE extends DataElement {
    /** Returns the value. */
    short getValue();

    /** Replaces the value. */
    void setValue(short value);
}
