package hla.rti1516_2025.encoding;

/** A 16-bit unsigned integer, big-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger16BE extends DataElement {
    @Override
    HLAunsignedInteger16BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger16BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger16BE setValue(short value);
}
