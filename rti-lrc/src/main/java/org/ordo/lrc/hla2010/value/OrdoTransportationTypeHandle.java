package org.ordo.lrc.hla2010.value;

import hla.rti1516e.TransportationTypeHandle;

/** The number of a transportation type within its federation execution. */
public record OrdoTransportationTypeHandle(int value) implements TransportationTypeHandle {
    /** The handle of HLAreliable. */
    public static final OrdoTransportationTypeHandle RELIABLE = new OrdoTransportationTypeHandle(1);

    /** The handle of HLAbestEffort. */
    public static final OrdoTransportationTypeHandle BEST_EFFORT = new OrdoTransportationTypeHandle(2);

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
        return "TransportationTypeHandle(" + value + ")";
    }
}
