package hla.rti1516_2025;

import java.io.Serializable;

/** Makes sets of dimension handles. */
public interface DimensionHandleSetFactory extends Serializable {
    /** Returns a new, empty set. */
    DimensionHandleSet create();
}
