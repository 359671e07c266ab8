package hla.rti1516e.encoding;

import java.util.Iterator;

/** An array that is encoded after a 32-bit count of its elements. */
public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {
    /** Appends an element. */
    void addElement(T dataElement);

    /** Returns the element at the index. */
    T get(int index);

    @Override
    Iterator<T> iterator();

    /** Drops elements from the end, or appends new ones from the factory, to reach the size. */
    void resize(int newSize);

    /** Returns the number of elements. */
    int size();
}
