package hla.rti1516e.encoding;

/** A 32-bit IEEE 754 number, little-endian. */
public interface HLAfloat32LE extends DataElement {
    /** Returns the value. */
    float getValue();

    /** Replaces the value. */
    void setValue(float value);
}
