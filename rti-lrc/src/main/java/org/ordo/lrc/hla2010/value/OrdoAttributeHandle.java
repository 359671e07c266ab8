package org.ordo.lrc.hla2010.value;

import hla.rti1516e.AttributeHandle;

/** The number of an attribute within its federation execution. */
public record OrdoAttributeHandle(int value) implements AttributeHandle {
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
        return "AttributeHandle(" + value + ")";
    }
}
