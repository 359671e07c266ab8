package hla.rti1516e.encoding;

/** Sixteen uninterpreted bits, little-endian. */
public interface HLAoctetPairLE extends DataElement {
    /** Returns the value. */
    short getValue();

    /** Replaces the value. */
    void setValue(short value);
}
