package hla.rti1516_2025.encoding;

/** A 32-bit two's complement integer, little-endian. */
public interface HLAinteger32LE extends DataElement {
    @Override
    HLAinteger32LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger32LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    int getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger32LE setValue(int value);
}
