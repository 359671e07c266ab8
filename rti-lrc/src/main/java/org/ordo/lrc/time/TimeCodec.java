package org.ordo.lrc.time;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Times and intervals as 8 big-endian bytes. */
public final class TimeCodec {
    static final int ENCODED_BYTES = Long.BYTES;

    private static final VarHandle BITS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private TimeCodec() {}

    public static <E extends Exception> void encode(
            long bits, byte @Nullable [] buffer, int offset, Function<String, E> failure) throws E {
        if (!fits(buffer, offset)) {
            throw failure.apply(misfit(buffer, offset));
        }
        BITS.set(buffer, offset, bits);
    }

    public static <E extends Exception> long decode(byte @Nullable [] buffer, int offset, Function<String, E> failure)
            throws E {
        if (!fits(buffer, offset)) {
            throw failure.apply(misfit(buffer, offset));
        }
        return (long) BITS.get(buffer, offset);
    }

    private static boolean fits(byte @Nullable [] buffer, int offset) {
        return buffer != null && offset >= 0 && buffer.length - offset >= ENCODED_BYTES;
    }

    private static String misfit(byte @Nullable [] buffer, int offset) {
        return "A logical time or interval takes 8 bytes from offset " + offset + ", but the buffer "
                + (buffer == null ? "is null" : "has " + buffer.length + " in all");
    }
}
