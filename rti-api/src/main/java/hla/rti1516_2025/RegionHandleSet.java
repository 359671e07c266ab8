package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Set;

/** A set of region handles. */
public interface RegionHandleSet extends Set<RegionHandle>, Cloneable, Serializable {
    /** Returns an independent set of the same members. */
    RegionHandleSet clone();
}
