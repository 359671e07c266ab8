package hla.rti1516_2025.encoding;

/** A 64-bit unsigned integer, little-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger64LE extends DataElement {
    @Override
    HLAunsignedInteger64LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger64LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    long getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger64LE setValue(long value);
}
