package hla.rti1516e.encoding;

/** A string, encoded as a 32-bit count and one octet for each character. */
public interface HLAASCIIstring extends DataElement {
    /** Returns the value. */
    String getValue();

    /** Replaces the value. */
    void setValue(String value);
}
