package hla.rti1516_2025.encoding;

/** A value that encodes and decodes itself by the rules of IEEE 1516.2. */
public interface DataElement {
    /** Takes this element's value from the start of the array. Returns this element. */
    DataElement decode(byte[] bytes) throws DecoderException;

    /** Takes this element's value from the wrapper's next octet boundary, and moves past it. Returns this element. */
    DataElement decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the encoding in a new wrapper, positioned at its start. */
    ByteWrapper encode() throws EncoderException;

    /** Writes this element at the wrapper's next octet boundary, and moves past it. */
    void encode(ByteWrapper byteWrapper) throws EncoderException;

    /** Returns the size of the encoding in bytes, without padding before or after it. */
    int getEncodedLength() throws EncoderException;

    /** Returns the number of which this element's offset in an encoding is a multiple. */
    int getOctetBoundary();

    /** Returns the encoding in a new array. */
    byte[] toByteArray() throws EncoderException;
}
