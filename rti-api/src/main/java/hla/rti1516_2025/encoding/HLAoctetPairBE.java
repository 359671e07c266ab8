package hla.rti1516_2025.encoding;

/** Sixteen uninterpreted bits, big-endian. */
public interface HLAoctetPairBE extends DataElement {
    @Override
    HLAoctetPairBE decode(byte[] bytes) throws DecoderException;

    @Override
    HLAoctetPairBE decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAoctetPairBE setValue(short value);
}
