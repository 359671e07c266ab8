package org.ordo.time;

import java.nio.ByteBuffer;

/** The encoding of both standard time types: eight big-endian bytes. */
final class EightBytes {
    private EightBytes() {}

    static long read(byte[] encoded) {
        if (encoded.length != Long.BYTES) {
            throw new IllegalArgumentException("a time takes 8 bytes, not " + encoded.length);
        }
        return ByteBuffer.wrap(encoded).getLong();
    }

    static byte[] write(long value) {
        return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    }
}
