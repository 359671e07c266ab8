package hla.rti1516e.encoding;

/** A 64-bit IEEE 754 number, big-endian. */
public interface HLAfloat64BE extends DataElement {
    /** Returns the value. */
    double getValue();

    /** Replaces the value. */
    void setValue(double value);
}
