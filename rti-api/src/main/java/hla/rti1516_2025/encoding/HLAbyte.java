package hla.rti1516_2025.encoding;

/** An uninterpreted byte. */
public interface HLAbyte extends DataElement {
    @Override
    HLAbyte decode(byte[] bytes) throws DecoderException;

    @Override
    HLAbyte decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    byte getValue();

    /** Replaces the value. Returns this element. */
    HLAbyte setValue(byte value);
}
