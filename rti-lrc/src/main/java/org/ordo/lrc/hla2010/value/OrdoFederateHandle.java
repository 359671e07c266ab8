package org.ordo.lrc.hla2010.value;

import hla.rti1516e.FederateHandle;

/** The number of a federate within its federation execution. */
public record OrdoFederateHandle(int value) implements FederateHandle {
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
        return "FederateHandle(" + value + ")";
    }
}
