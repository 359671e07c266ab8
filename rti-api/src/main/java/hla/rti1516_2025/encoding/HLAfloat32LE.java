package hla.rti1516_2025.encoding;

/** A 32-bit IEEE 754 number, little-endian. */
public interface HLAfloat32LE extends DataElement {
    @Override
    HLAfloat32LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfloat32LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    float getValue();

    /** Replaces the value. Returns this element. */
    HLAfloat32LE setValue(float value);
}
