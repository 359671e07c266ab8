package org.ordo.lrc.value;

import java.util.function.Function;

/** The number of a transportation type within its federation execution. */
public record OrdoTransportationTypeHandle(int value)
        implements hla.rti1516e.TransportationTypeHandle, hla.rti1516_2025.TransportationTypeHandle {
    /** The handle of HLAreliable. */
    public static final OrdoTransportationTypeHandle RELIABLE = new OrdoTransportationTypeHandle(1);

    /** The handle of HLAbestEffort. */
    public static final OrdoTransportationTypeHandle BEST_EFFORT = new OrdoTransportationTypeHandle(2);

    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoTransportationTypeHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoTransportationTypeHandle(HandleCodec.decodeInt("transportation type", buffer, offset, failure));
    }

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
