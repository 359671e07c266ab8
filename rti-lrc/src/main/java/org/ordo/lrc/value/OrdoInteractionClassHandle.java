package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of an interaction class within its federation execution. */
public record OrdoInteractionClassHandle(int value)
        implements hla.rti1516e.InteractionClassHandle, hla.rti1516_2025.InteractionClassHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoInteractionClassHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoInteractionClassHandle(HandleCodec.decodeInt("interaction class", buffer, offset, failure));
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
        return other instanceof OrdoInteractionClassHandle that && value == that.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return "InteractionClassHandle(" + value + ")";
    }
}
