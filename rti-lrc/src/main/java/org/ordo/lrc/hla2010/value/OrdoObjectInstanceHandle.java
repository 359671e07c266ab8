package org.ordo.lrc.hla2010.value;

import hla.rti1516e.ObjectInstanceHandle;

/** The number of an object instance within its federation execution. */
public record OrdoObjectInstanceHandle(long value) implements ObjectInstanceHandle {
    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(Long.BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        HandleCodec.encode(value, Long.BYTES, buffer, offset);
    }

    @Override
    public String toString() {
        return "ObjectInstanceHandle(" + value + ")";
    }
}
