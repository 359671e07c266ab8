package org.ordo.lrc.value;

import java.util.function.Function;

/** The number of a federate within its federation execution. */
public record OrdoFederateHandle(int value) implements hla.rti1516e.FederateHandle, hla.rti1516_2025.FederateHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoFederateHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoFederateHandle(HandleCodec.decodeInt("federate", buffer, offset, failure));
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
        return "FederateHandle(" + value + ")";
    }
}
