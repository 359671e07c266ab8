package hla.rti1516_2025.encoding;

/** A 64-bit IEEE 754 number, big-endian. */
public interface HLAfloat64BE extends DataElement {
    @Override
    HLAfloat64BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfloat64BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    double getValue();

    /** Replaces the value. Returns this element. */
    HLAfloat64BE setValue(double value);
}
