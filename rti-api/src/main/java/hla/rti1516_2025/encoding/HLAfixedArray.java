package hla.rti1516_2025.encoding;

import java.util.Iterator;

/** An array whose size is part of its type, and so is not encoded. */
public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {
    @Override
    HLAfixedArray<T> decode(byte[] bytes) throws DecoderException;

    @Override
    HLAfixedArray<T> decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the element at the index. */
    T get(int index);

    @Override
    Iterator<T> iterator();

    /** Returns the number of elements. */
    int size();
}
