package hla.rti1516_2025.encoding;

/** A string, encoded as a 32-bit count and one octet for each character. */
public interface HLAASCIIstring extends DataElement {
    @Override
    HLAASCIIstring decode(byte[] bytes) throws DecoderException;

    @Override
    HLAASCIIstring decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    String getValue();

    /** Replaces the value. Returns this element. */
    HLAASCIIstring setValue(String value);
}
