package hla.rti1516e.encoding;

/** A truth value, encoded as the 32-bit big-endian integer 0 or 1. */
public interface HLAboolean extends DataElement {
    /** Returns the value. */
    boolean getValue();

    /** Replaces the value. */
    void setValue(boolean value);
}
