package hla.rti1516_2025.encoding;

/** Eight uninterpreted bits. */
public interface HLAoctet extends DataElement {
    @Override
    HLAoctet decode(byte[] bytes) throws DecoderException;

    @Override
    HLAoctet decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    byte getValue();

    /** Replaces the value. Returns this element. */
    HLAoctet setValue(byte value);
}
