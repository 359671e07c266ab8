package hla.rti1516_2025;

import java.io.Serializable;

/** Makes parameter value maps. */
public interface ParameterHandleValueMapFactory extends Serializable {
    /** Returns a new, empty map with room for the given number of values. */
    ParameterHandleValueMap create(int capacity);
}
