package hla.rti1516_2025.encoding;

/** A string, encoded as a 32-bit count and that many big-endian UTF-16 code units. */
public interface HLAunicodeString extends DataElement {
    @Override
    HLAunicodeString decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunicodeString decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    String getValue();

    /** Replaces the value. Returns this element. */
    HLAunicodeString setValue(String value);
}
