package org.ordo.lrc.hla2010.value;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import java.util.LinkedHashSet;

/** Attribute handles, in the order of insertion. */
public final class OrdoAttributeHandleSet extends LinkedHashSet<AttributeHandle> implements AttributeHandleSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoAttributeHandleSet clone() {
        return (OrdoAttributeHandleSet) super.clone();
    }
}
