package hla.rti1516_2025.encoding;

import java.util.Iterator;

/** An array that is encoded after a 32-bit count of its elements. */
public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {
    /** Appends an element. Returns this element. */
    HLAvariableArray<T> addElement(T dataElement);

    @Override
    HLAvariableArray<T> decode(byte[] bytes) throws DecoderException;

    @Override
    HLAvariableArray<T> decode(ByteWrapper byteWrapper) throws DecoderException;

    /** Returns the element at the index. */
    T get(int index);

    @Override
    Iterator<T> iterator();

    /** Drops elements from the end, or appends new ones from the factory, to reach the size. Returns this element. */
    HLAvariableArray<T> resize(int newSize);

    /** Returns the number of elements. */
    int size();
}
