package hla.rti1516_2025.encoding;

/** A UTF-16 code unit in two octets, big-endian. */
public interface HLAunicodeChar extends DataElement {
    @Override
    HLAunicodeChar decode(byte[] bytes) throws DecoderException;

    @Override
    HLAunicodeChar decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the value. */
    short getValue();

    /** Replaces the value. Returns this element. */
    HLAunicodeChar setValue(short value);
}
