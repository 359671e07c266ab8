package hla.rti1516_2025.encoding;

/** Sixteen uninterpreted bits, little-endian. */
public interface HLAoctetPairLE extends DataElement {
    @Override
    HLAoctetPairLE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAoctetPairLE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAoctetPairLE setValue(short value);
}
