package org.ordo.lrc.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Handles as the MIM's HLAhandle datatype: a 32-bit count of octets, then the value, both big-endian. */
final class HandleCodec {
    private static final int COUNT_BYTES = Integer.BYTES;

    private HandleCodec() {}

    static int encodedLength(int valueBytes) {
        return COUNT_BYTES + valueBytes;
    }

    static void encode(long value, int valueBytes, byte[] buffer, int offset) {
        write(value, valueBytes, buffer, encodeCount(valueBytes, buffer, offset));
    }

    /** Writes the count, and returns the offset of the value. */
    static int encodeCount(int valueBytes, byte[] buffer, int offset) {
        if (offset < 0 || buffer.length - offset < encodedLength(valueBytes)) {
            throw new ArrayIndexOutOfBoundsException("A handle of " + encodedLength(valueBytes)
                    + " bytes does not fit at offset " + offset + " of " + buffer.length);
        }
        write(valueBytes, COUNT_BYTES, buffer, offset);
        return offset + COUNT_BYTES;
    }

    static <E extends Exception> int decodeInt(String kind, byte[] buffer, int offset, Function<String, E> failure)
            throws E {
        return (int) read(Integer.BYTES, buffer, valueOffset(kind, Integer.BYTES, buffer, offset, failure));
    }

    static <E extends Exception> long decodeLong(String kind, byte[] buffer, int offset, Function<String, E> failure)
            throws E {
        return read(Long.BYTES, buffer, valueOffset(kind, Long.BYTES, buffer, offset, failure));
    }

    /** Checks an encoded handle, and finds its value. */
    static <E extends Exception> int valueOffset(
            String kind, int valueBytes, byte @Nullable [] buffer, int offset, Function<String, E> failure) throws E {
        if (buffer == null) {
            throw failure.apply(malformed(kind, "the buffer is null"));
        }
        if (offset < 0 || offset > buffer.length) {
            throw failure.apply(
                    malformed(kind, "offset " + offset + " is outside the buffer of " + buffer.length + " bytes"));
        }
        int remaining = buffer.length - offset;
        if (remaining == valueBytes) {
            // Some federates unwrap the array of octets before they call the factory.
            return offset;
        }
        if (remaining < encodedLength(valueBytes)) {
            throw failure.apply(
                    malformed(kind, "it takes " + encodedLength(valueBytes) + " bytes, but " + remaining + " remain"));
        }
        long count = read(COUNT_BYTES, buffer, offset);
        if (count != valueBytes) {
            throw failure.apply(malformed(kind, "its count of octets is " + count + ", not " + valueBytes));
        }
        return offset + COUNT_BYTES;
    }

    private static String malformed(String kind, String cause) {
        return "Cannot decode the " + kind + " handle: " + cause;
    }

    private static void write(long value, int length, byte[] buffer, int offset) {
        for (int i = 0; i < length; i++) {
            buffer[offset + i] = (byte) (value >>> (Byte.SIZE * (length - 1 - i)));
        }
    }

    private static long read(int length, byte[] buffer, int offset) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = (value << Byte.SIZE) | (buffer[offset + i] & 0xFF);
        }
        return value;
    }
}
