package hla.rti1516_2025.encoding;

/** A 16-bit two's complement integer, little-endian. */
public interface HLAinteger16LE extends DataElement {
    @Override
    HLAinteger16LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger16LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger16LE setValue(short value);
}
