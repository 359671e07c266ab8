package hla.rti1516_2025;

import java.io.Serializable;

/** Makes sets of region handles. */
public interface RegionHandleSetFactory extends Serializable {
    /** Returns a new, empty set. */
    RegionHandleSet create();
}
