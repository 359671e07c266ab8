package org.ordo.cli.values;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A position in one encoded value, with limits on the work that a few bytes may cause. */
final class Reader {
    private static final int MAX_DEPTH = 100;
    private static final int STEPS_PER_BYTE = 32;
    private static final int FREE_STEPS = 10_000;

    private final byte[] bytes;
    private int position;
    private int depth;
    private long stepsLeft;

    Reader(byte[] bytes) {
        this.bytes = bytes;
        stepsLeft = FREE_STEPS + (long) STEPS_PER_BYTE * bytes.length;
    }

    /** Reads a part that has been taken, within the same limit of depth. */
    Reader within(byte[] part) {
        Reader inner = new Reader(part);
        inner.depth = depth;
        return inner;
    }

    int remaining() {
        return bytes.length - position;
    }

    /** Padding may be missing where nothing follows it. */
    void align(int boundary) {
        position = Math.min(bytes.length, position + Math.floorMod(-position, boundary));
    }

    byte[] take(long count) throws Undecodable {
        if (count < 0 || count > remaining()) {
            throw new Undecodable("it needs " + count + " bytes at offset " + position + ", and has " + remaining());
        }
        position += (int) count;
        return Arrays.copyOfRange(bytes, position - (int) count, position);
    }

    /** Reads an unsigned 32-bit count of things that take at least a byte each. */
    int count() throws Undecodable {
        align(Integer.BYTES);
        long count = Integer.toUnsignedLong(ByteBuffer.wrap(take(Integer.BYTES)).getInt());
        if (count > remaining()) {
            throw new Undecodable("a count of " + count + " is followed by " + remaining() + " bytes");
        }
        return (int) count;
    }

    void enter() throws Undecodable {
        if (++depth > MAX_DEPTH || --stepsLeft < 0) {
            throw new Undecodable("its datatype nests or repeats without end");
        }
    }

    void leave() {
        depth--;
    }
}
