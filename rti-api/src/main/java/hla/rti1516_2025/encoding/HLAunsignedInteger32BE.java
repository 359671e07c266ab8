package hla.rti1516_2025.encoding;

/** A 32-bit unsigned integer, big-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger32BE extends DataElement {
    @Override
    HLAunsignedInteger32BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger32BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    int getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger32BE setValue(int value);
}
