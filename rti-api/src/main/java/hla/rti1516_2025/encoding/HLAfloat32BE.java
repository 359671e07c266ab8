package hla.rti1516_2025.encoding;

/** A 32-bit IEEE 754 number, big-endian. */
public interface HLAfloat32BE extends DataElement {
    @Override
    HLAfloat32BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfloat32BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    float getValue();

    /** Replaces the value. Returns this element. */
    HLAfloat32BE setValue(float value);
}
