package hla.rti1516e.encoding;

import java.util.Iterator;

/** Uninterpreted bytes, encoded after a 32-bit count. */
public interface HLAopaqueData extends DataElement, Iterable<Byte> {
    /** Returns the byte at the index. */
    byte get(int index);

    /** Returns the value. */
    byte[] getValue();

    @Override
    Iterator<Byte> iterator();

    /** Replaces the value. */
    void setValue(byte[] value);

    /** Returns the number of bytes. */
    int size();
}
