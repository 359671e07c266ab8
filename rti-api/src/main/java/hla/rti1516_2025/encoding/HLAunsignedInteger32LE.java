package hla.rti1516_2025.encoding;

/** A 32-bit unsigned integer, little-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger32LE extends DataElement {
    @Override
    HLAunsignedInteger32LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger32LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    int getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger32LE setValue(int value);
}
