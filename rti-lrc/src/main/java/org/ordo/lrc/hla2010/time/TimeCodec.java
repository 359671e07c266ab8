package org.ordo.lrc.hla2010.time;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Times and intervals as 8 big-endian bytes. */
final class TimeCodec {
    static final int ENCODED_BYTES = Long.BYTES;

    private static final VarHandle BITS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private TimeCodec() {}

    static void encode(long bits, byte @Nullable [] buffer, int offset) throws CouldNotEncode {
        if (!fits(buffer, offset)) {
            throw new CouldNotEncode(misfit(buffer, offset));
        }
        BITS.set(buffer, offset, bits);
    }

    static long decode(byte @Nullable [] buffer, int offset) throws CouldNotDecode {
        if (!fits(buffer, offset)) {
            throw new CouldNotDecode(misfit(buffer, offset));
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
