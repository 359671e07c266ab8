package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.AttributeHandleSet;
import java.util.LinkedHashSet;

/** Attribute handles, in the order of insertion. */
public final class OrdoAttributeHandleSet extends LinkedHashSet<AttributeHandle> implements AttributeHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoAttributeHandleSet clone() {
        return (OrdoAttributeHandleSet) super.clone();
    }
}
