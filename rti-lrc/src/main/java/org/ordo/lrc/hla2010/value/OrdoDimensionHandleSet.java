package org.ordo.lrc.hla2010.value;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import java.util.LinkedHashSet;

/** Dimension handles, in the order of insertion. */
public final class OrdoDimensionHandleSet extends LinkedHashSet<DimensionHandle> implements DimensionHandleSet {
    private static final long serialVersionUID = 1L;
}
