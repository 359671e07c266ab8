package hla.rti1516_2025.encoding;

/** A 64-bit IEEE 754 number, little-endian. */
public interface HLAfloat64LE extends DataElement {
    @Override
    HLAfloat64LE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfloat64LE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    double getValue();

    /** Replaces the value. Returns this element. */
    HLAfloat64LE setValue(double value);
}
