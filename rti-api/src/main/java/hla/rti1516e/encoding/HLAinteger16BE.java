package hla.rti1516e.encoding;

/** A 16-bit two's complement integer, big-endian. */
public interface HLAinteger16BE extends DataElement {
    /** Returns the value. */
    short getValue();

    /** Replaces the value. */
    void setValue(short value);
}
