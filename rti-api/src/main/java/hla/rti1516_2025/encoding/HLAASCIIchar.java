package hla.rti1516_2025.encoding;

/** An ASCII character in one octet. */
public interface HLAASCIIchar extends DataElement {
    @Override
    HLAASCIIchar decode(byte[] bytes) throws DecoderException;

    @Override
    HLAASCIIchar decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    byte getValue();

    /** Replaces the value. Returns this element. */
    HLAASCIIchar setValue(byte value);
}
