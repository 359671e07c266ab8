package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.InteractionClassHandleSet;
import java.util.LinkedHashSet;

/** Interaction class handles, in the order of insertion. */
public final class OrdoInteractionClassHandleSet extends LinkedHashSet<InteractionClassHandle>
        implements InteractionClassHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoInteractionClassHandleSet clone() {
        return (OrdoInteractionClassHandleSet) super.clone();
    }
}
