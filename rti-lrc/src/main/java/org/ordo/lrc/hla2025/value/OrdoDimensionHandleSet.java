package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.DimensionHandle;
import hla.rti1516_2025.DimensionHandleSet;
import java.util.LinkedHashSet;

/** Dimension handles, in the order of insertion. */
public final class OrdoDimensionHandleSet extends LinkedHashSet<DimensionHandle> implements DimensionHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoDimensionHandleSet clone() {
        return (OrdoDimensionHandleSet) super.clone();
    }
}
