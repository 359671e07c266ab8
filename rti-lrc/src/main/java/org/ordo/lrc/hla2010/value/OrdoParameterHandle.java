package org.ordo.lrc.hla2010.value;

import hla.rti1516e.ParameterHandle;

/** The number of a parameter within its federation execution. */
public record OrdoParameterHandle(int value) implements ParameterHandle {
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
        return "ParameterHandle(" + value + ")";
    }
}
