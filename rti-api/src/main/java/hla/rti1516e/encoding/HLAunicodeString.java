package hla.rti1516e.encoding;

/** A string, encoded as a 32-bit count and that many big-endian UTF-16 code units. */
public interface HLAunicodeString extends DataElement {
    /** Returns the value. */
    String getValue();

    /** Replaces the value. */
    void setValue(String value);
}
