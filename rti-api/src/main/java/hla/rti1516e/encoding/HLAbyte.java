package hla.rti1516e.encoding;

/** An uninterpreted byte. */
public interface HLAbyte extends DataElement {
    /** Returns the value. */
    byte getValue();

    /** Replaces the value. */
    void setValue(byte value);
}
