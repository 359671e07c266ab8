package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of an object class within its federation execution. */
public record OrdoObjectClassHandle(int value)
        implements hla.rti1516e.ObjectClassHandle, hla.rti1516_2025.ObjectClassHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoObjectClassHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoObjectClassHandle(HandleCodec.decodeInt("object class", buffer, offset, failure));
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
        return other instanceof OrdoObjectClassHandle that && value == that.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return "ObjectClassHandle(" + value + ")";
    }
}
