package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.FederateHandleSet;
import java.util.LinkedHashSet;

/** Federate handles, in the order of insertion. */
public final class OrdoFederateHandleSet extends LinkedHashSet<FederateHandle> implements FederateHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoFederateHandleSet clone() {
        return (OrdoFederateHandleSet) super.clone();
    }
}
