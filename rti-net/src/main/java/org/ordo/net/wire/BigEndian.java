package org.ordo.net.wire;

/**
 * Numbers in arrays. A buffer or a variable handle is as quick once compiled, but slow before, and makes much more for
 * the JIT to compile in every federate.
 */
final class BigEndian {
    private BigEndian() {}

    static int intAt(byte[] bytes, int at) {
        return bytes[at] << 24 | (bytes[at + 1] & 0xff) << 16 | (bytes[at + 2] & 0xff) << 8 | (bytes[at + 3] & 0xff);
    }

    static long longAt(byte[] bytes, int at) {
        return (long) intAt(bytes, at) << Integer.SIZE | Integer.toUnsignedLong(intAt(bytes, at + Integer.BYTES));
    }

    /** Writes, and gives the position behind what it wrote. */
    static int putInt(byte[] bytes, int at, int value) {
        bytes[at + 3] = (byte) value;
        bytes[at + 2] = (byte) (value >> 8);
        bytes[at + 1] = (byte) (value >> 16);
        bytes[at] = (byte) (value >> 24);
        return at + Integer.BYTES;
    }

    static int putLong(byte[] bytes, int at, long value) {
        return putInt(bytes, putInt(bytes, at, (int) (value >> Integer.SIZE)), (int) value);
    }
}
