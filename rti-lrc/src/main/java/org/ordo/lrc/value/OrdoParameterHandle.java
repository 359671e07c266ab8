package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of a parameter within its federation execution. */
public record OrdoParameterHandle(int value) implements hla.rti1516e.ParameterHandle, hla.rti1516_2025.ParameterHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoParameterHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoParameterHandle(HandleCodec.decodeInt("parameter", buffer, offset, failure));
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
    public boolean equals(@Nullable Object other) {
        return other instanceof OrdoParameterHandle that && value == that.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return "ParameterHandle(" + value + ")";
    }
}
