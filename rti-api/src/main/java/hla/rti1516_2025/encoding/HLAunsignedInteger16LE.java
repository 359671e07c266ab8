package hla.rti1516_2025.encoding;

/** A 16-bit unsigned integer, little-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger16LE extends DataElement {
    @Override
    HLAunsignedInteger16LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger16LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger16LE setValue(short value);
}
