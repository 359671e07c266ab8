package org.ordo.lrc.hla2010.value;

import hla.rti1516e.DimensionHandle;

/** The number of a dimension within its federation execution. */
public record OrdoDimensionHandle(int value) implements DimensionHandle {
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
        return "DimensionHandle(" + value + ")";
    }
}
