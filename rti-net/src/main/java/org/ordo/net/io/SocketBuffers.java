package org.ordo.net.io;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;

/** Lends direct buffers to links for the length of a read or a write, so that an idle link holds none. */
public final class SocketBuffers {
    private static final int BUFFER_BYTES = 128 << 10;
    private static final int MAX_SPARE = 64;
    private static final ArrayDeque<ByteBuffer> SPARE = new ArrayDeque<>();

    private SocketBuffers() {}

    public static ByteBuffer borrow() {
        ByteBuffer buffer;
        synchronized (SPARE) {
            buffer = SPARE.pollLast();
        }
        return buffer == null ? ByteBuffer.allocateDirect(BUFFER_BYTES) : buffer.clear();
    }

    public static void giveBack(ByteBuffer buffer) {
        synchronized (SPARE) {
            if (SPARE.size() < MAX_SPARE) {
                SPARE.addLast(buffer);
            }
        }
    }
}
