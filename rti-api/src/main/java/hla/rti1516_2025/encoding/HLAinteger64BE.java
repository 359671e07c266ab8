package hla.rti1516_2025.encoding;

/** A 64-bit two's complement integer, big-endian. */
public interface HLAinteger64BE extends DataElement {
    @Override
    HLAinteger64BE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAinteger64BE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    long getValue();

    /** Replaces the value. Returns this element. */
    HLAinteger64BE setValue(long value);
}
