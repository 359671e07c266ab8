package org.ordo.lrc.hla2010.value;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;

/** Encoded attribute values, in the order of insertion. */
public final class OrdoAttributeHandleValueMap extends WrappedValues<AttributeHandle>
        implements AttributeHandleValueMap {
    private static final long serialVersionUID = 1L;

    public OrdoAttributeHandleValueMap() {}

    public OrdoAttributeHandleValueMap(int capacity) {
        super(capacity);
    }
}
