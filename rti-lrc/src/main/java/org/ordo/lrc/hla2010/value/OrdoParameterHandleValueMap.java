package org.ordo.lrc.hla2010.value;

import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;

/** Encoded parameter values, in the order of insertion. */
public final class OrdoParameterHandleValueMap extends WrappedValues<ParameterHandle>
        implements ParameterHandleValueMap {
    private static final long serialVersionUID = 1L;

    public OrdoParameterHandleValueMap() {}

    public OrdoParameterHandleValueMap(int capacity) {
        super(capacity);
    }
}
