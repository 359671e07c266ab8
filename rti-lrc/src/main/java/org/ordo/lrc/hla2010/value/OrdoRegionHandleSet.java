package org.ordo.lrc.hla2010.value;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import java.util.LinkedHashSet;

/** Region handles, in the order of insertion. */
public final class OrdoRegionHandleSet extends LinkedHashSet<RegionHandle> implements RegionHandleSet {
    private static final long serialVersionUID = 1L;
}
