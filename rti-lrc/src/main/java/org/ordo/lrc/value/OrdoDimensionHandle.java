package org.ordo.lrc.value;

import java.util.function.Function;

/** The number of a dimension within its federation execution. */
public record OrdoDimensionHandle(int value) implements hla.rti1516e.DimensionHandle, hla.rti1516_2025.DimensionHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoDimensionHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoDimensionHandle(HandleCodec.decodeInt("dimension", buffer, offset, failure));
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
        return "DimensionHandle(" + value + ")";
    }
}
