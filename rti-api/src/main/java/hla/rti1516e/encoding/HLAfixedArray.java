package hla.rti1516e.encoding;

import java.util.Iterator;

/** An array whose size is part of its type, and so is not encoded. */
public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {
    /** Returns the element at the index. */
    T get(int index);

    @Override
    Iterator<T> iterator();

    /** Returns the number of elements. */
    int size();
}
