package hla.rti1516_2025.encoding;

/** A 64-bit two's complement integer, little-endian. */
public interface HLAinteger64LE extends DataElement {
    @Override
    HLAinteger64LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger64LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    long getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger64LE setValue(long value);
}
