package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of dimension handles. */
public interface DimensionHandleSet extends Set<DimensionHandle>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    DimensionHandleSet clone();
}
