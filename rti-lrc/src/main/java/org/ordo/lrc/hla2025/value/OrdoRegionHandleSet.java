package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.RegionHandle;
import hla.rti1516_2025.RegionHandleSet;
import java.util.LinkedHashSet;

/** Region handles, in the order of insertion. */
public final class OrdoRegionHandleSet extends LinkedHashSet<RegionHandle> implements RegionHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoRegionHandleSet clone() {
        return (OrdoRegionHandleSet) super.clone();
    }
}
