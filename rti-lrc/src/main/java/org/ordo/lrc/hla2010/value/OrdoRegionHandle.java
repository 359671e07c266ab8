package org.ordo.lrc.hla2010.value;

import hla.rti1516e.RegionHandle;

/** The number of a region within its federation execution. */
public record OrdoRegionHandle(long value) implements RegionHandle {
    @Override
    public String toString() {
        return "RegionHandle(" + value + ")";
    }
}
