package hla.rti1516_2025.encoding;

/** A 64-bit unsigned integer, big-endian, held in the signed Java type of that size. */
public interface HLAunsignedInteger64BE extends DataElement {
    @Override
    HLAunsignedInteger64BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunsignedInteger64BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    long getValue();

    /** Replaces the value. Returns this element. */
    HLAunsignedInteger64BE setValue(long value);
}
