package hla.rti1516e.encoding;

/** Sixteen uninterpreted bits, big-endian. */
public interface HLAoctetPairBE extends DataElement {
    /** Returns the value. */
    short getValue();

    /** Replaces the value. */
    void setValue(short value);
}
