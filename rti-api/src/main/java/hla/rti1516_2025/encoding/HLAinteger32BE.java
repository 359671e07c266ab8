package hla.rti1516_2025.encoding;

/** A 32-bit two's complement integer, big-endian. */
public interface HLAinteger32BE extends DataElement {
    @Override
    HLAinteger32BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger32BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    int getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger32BE setValue(int value);
}
