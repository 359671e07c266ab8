package hla.rti1516_2025.encoding;

/** A 16-bit two's complement integer, big-endian. */
public interface HLAinteger16BE extends DataElement {
    @Override
    HLAinteger16BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger16BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger16BE setValue(short value);
}
