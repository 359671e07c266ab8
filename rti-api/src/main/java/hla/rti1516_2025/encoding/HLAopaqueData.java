package hla.rti1516_2025.encoding;

import java.util.Iterator;

/** Uninterpreted bytes, encoded after a 32-bit count. */
public interface HLAopaqueData extends DataElement, Iterable<Byte> {
    @Override
    HLAopaqueData decode(byte[] bytes) throws DecoderException;

    @Override
    HLAopaqueData decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the byte at the index. */
    byte get(int index);

    /** Returns the value. */
    byte[] getValue();

    @Override
    Iterator<Byte> iterator();

    /** Replaces the value. Returns this element. */
    HLAopaqueData setValue(byte[] value);

    /** Returns the number of bytes. */
    int size();
}
