package hla.rti1516e.encoding;

/** An ASCII character in one octet. */
public interface HLAASCIIchar extends DataElement {
    /** Returns the value. */
    byte getValue();

    /** Replaces the value. */
    void setValue(byte value);
}
