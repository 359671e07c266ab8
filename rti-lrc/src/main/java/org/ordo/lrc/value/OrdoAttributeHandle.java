package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of an attribute within its federation execution. */
public record OrdoAttributeHandle(int value) implements hla.rti1516e.AttributeHandle, hla.rti1516_2025.AttributeHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoAttributeHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoAttributeHandle(HandleCodec.decodeInt("attribute", buffer, offset, failure));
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
        return other instanceof OrdoAttributeHandle that && value == that.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return "AttributeHandle(" + value + ")";
    }
}
