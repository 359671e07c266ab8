package hla.rti1516_2025;

import java.io.Serializable;

/** Makes attribute value maps. */
public interface AttributeHandleValueMapFactory extends Serializable {
    /** Returns a new, empty map with room for the given number of values. */
    AttributeHandleValueMap create(int capacity);
}
