package hla.rti1516e.encoding;

/** A UTF-16 code unit in two octets, big-endian. */
public interface HLAunicodeChar extends DataElement {
    /** Returns the value. */
    short getValue();

    /** Replaces the value. */
    void setValue(short value);
}
