package hla.rti1516_2025.encoding;

/** Makes the elements of an array as it grows or is decoded. */
public interface DataElementFactory<T extends DataElement> {
    /** Returns a new element for the given position. */
    T createElement(int index);
}
