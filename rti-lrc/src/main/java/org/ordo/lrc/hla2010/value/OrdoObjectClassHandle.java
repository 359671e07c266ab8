package org.ordo.lrc.hla2010.value;

import hla.rti1516e.ObjectClassHandle;

/** The number of an object class within its federation execution. */
public record OrdoObjectClassHandle(int value) implements ObjectClassHandle {
    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(Integer.BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        HandleCodec.encode(value, Integer.BYTES, buffer, offset);
    }

    @Override
    public String toString() {
        return "ObjectClassHandle(" + value + ")";
    }
}
