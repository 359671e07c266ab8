package org.ordo.lrc.hla2010.value;

import hla.rti1516e.exceptions.CouldNotDecode;
import org.jspecify.annotations.Nullable;

/** Handles as the MIM's HLAhandle datatype: a 32-bit count of octets, then the value, both big-endian. */
final class HandleCodec {
    private static final int COUNT_BYTES = Integer.BYTES;

    private HandleCodec() {}

    static int encodedLength(int valueBytes) {
        return COUNT_BYTES + valueBytes;
    }

    static void encode(long value, int valueBytes, byte[] buffer, int offset) {
        if (offset < 0 || buffer.length - offset < encodedLength(valueBytes)) {
            throw new ArrayIndexOutOfBoundsException("A handle of " + encodedLength(valueBytes)
                    + " bytes does not fit at offset " + offset + " of " + buffer.length);
        }
        write(valueBytes, COUNT_BYTES, buffer, offset);
        write(value, valueBytes, buffer, offset + COUNT_BYTES);
    }

    static int decodeInt(String kind, byte @Nullable [] buffer, int offset) throws CouldNotDecode {
        return (int) decode(kind, Integer.BYTES, buffer, offset);
    }

    static long decodeLong(String kind, byte @Nullable [] buffer, int offset) throws CouldNotDecode {
        return decode(kind, Long.BYTES, buffer, offset);
    }

    private static long decode(String kind, int valueBytes, byte @Nullable [] buffer, int offset)
            throws CouldNotDecode {
        if (buffer == null) {
            throw malformed(kind, "the buffer is null");
        }
        if (offset < 0 || offset > buffer.length) {
            throw malformed(kind, "offset " + offset + " is outside the buffer of " + buffer.length + " bytes");
        }
        int remaining = buffer.length - offset;
        if (remaining == valueBytes) {
            // Some federates unwrap the array of octets before they call the factory.
            return read(valueBytes, buffer, offset);
        }
        if (remaining < encodedLength(valueBytes)) {
            throw malformed(kind, "it takes " + encodedLength(valueBytes) + " bytes, but " + remaining + " remain");
        }
        long count = read(COUNT_BYTES, buffer, offset);
        if (count != valueBytes) {
            throw malformed(kind, "its count of octets is " + count + ", not " + valueBytes);
        }
        return read(valueBytes, buffer, offset + COUNT_BYTES);
    }

    private static CouldNotDecode malformed(String kind, String cause) {
        return new CouldNotDecode("Cannot decode the " + kind + " handle: " + cause);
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
