package hla.rti1516e.encoding;

/** Eight uninterpreted bits. */
public interface HLAoctet extends DataElement {
    /** Returns the value. */
    byte getValue();

    /** Replaces the value. */
    void setValue(byte value);
}
