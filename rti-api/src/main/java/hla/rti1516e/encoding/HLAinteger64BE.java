package hla.rti1516e.encoding;

/** A 64-bit two's complement integer, big-endian. */
public interface HLAinteger64BE extends DataElement {
    /** Returns the value. */
    long getValue();

    /** Replaces the value. */
    void setValue(long value);
}
