package org.ordo.lrc.hla2010.value;

import hla.rti1516e.InteractionClassHandle;

/** The number of an interaction class within its federation execution. */
public record OrdoInteractionClassHandle(int value) implements InteractionClassHandle {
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
        return "InteractionClassHandle(" + value + ")";
    }
}
