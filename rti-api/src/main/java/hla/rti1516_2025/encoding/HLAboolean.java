package hla.rti1516_2025.encoding;

/** A truth value, encoded as the 32-bit big-endian integer 0 or 1. */
public interface HLAboolean extends DataElement {
    @Override
    HLAboolean decode(byte[] bytes) throws DecoderException;

    @Override
    HLAboolean decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    boolean getValue();

    /** Replaces the value. Returns this element. */
    HLAboolean setValue(boolean value);
}
