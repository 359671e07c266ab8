package org.ordo.lrc.hla2010.value;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import java.util.LinkedHashSet;

/** Federate handles, in the order of insertion. */
public final class OrdoFederateHandleSet extends LinkedHashSet<FederateHandle> implements FederateHandleSet {
    private static final long serialVersionUID = 1L;
}
