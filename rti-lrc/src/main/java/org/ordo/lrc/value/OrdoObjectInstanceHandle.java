package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The number of an object instance within its federation execution. */
public record OrdoObjectInstanceHandle(long value)
        implements hla.rti1516e.ObjectInstanceHandle, hla.rti1516_2025.ObjectInstanceHandle {
    /** Reads the handle that is encoded at the offset. */
    public static <E extends Exception> OrdoObjectInstanceHandle decode(
            byte[] buffer, int offset, Function<String, E> failure) throws E {
        return new OrdoObjectInstanceHandle(HandleCodec.decodeLong("object instance", buffer, offset, failure));
    }

    @Override
    public int encodedLength() {
        return HandleCodec.encodedLength(Long.BYTES);
    }

    @Override
    public void encode(byte[] buffer, int offset) {
        HandleCodec.encode(value, Long.BYTES, buffer, offset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrdoObjectInstanceHandle that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return "ObjectInstanceHandle(" + value + ")";
    }
}
