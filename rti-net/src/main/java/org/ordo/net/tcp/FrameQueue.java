package org.ordo.net.tcp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.SocketBuffers;

/** The frames that a federate has yet to write. Each is copied once, on its way out. Not thread-safe. */
final class FrameQueue {
    /** A deque never shrinks, so one that has been this long is replaced when it is empty. */
    private static final int LONG_QUEUE = 8192;

    private ArrayDeque<byte[]> frames = new ArrayDeque<>();
    private boolean grown;
    /** How much of the first frame has been copied; negative while its header has not. */
    private int copied = -1;
    /** Copied, but not yet taken by the socket. */
    private @Nullable ByteBuffer staged;

    private long queuedBytes;

    void add(byte[] frame) {
        frames.addLast(frame);
        queuedBytes += FrameDecoder.HEADER_BYTES + frame.length;
        grown |= frames.size() > LONG_QUEUE;
    }

    long queuedBytes() {
        return queuedBytes;
    }

    /** Writes what the channel takes, and tells whether that was everything. */
    boolean writeTo(WritableByteChannel channel) throws IOException {
        ByteBuffer buffer = staged;
        if (buffer == null) {
            buffer = fill(SocketBuffers.borrow());
            staged = buffer;
        }
        while (buffer.hasRemaining()) {
            queuedBytes -= channel.write(buffer);
            if (buffer.hasRemaining()) {
                return false;
            }
            fill(buffer.clear());
        }
        clear();
        return true;
    }

    void clear() {
        if (staged != null) {
            SocketBuffers.giveBack(staged);
            staged = null;
        }
        if (grown) {
            frames = new ArrayDeque<>();
            grown = false;
        }
        frames.clear();
        copied = -1;
        queuedBytes = 0;
    }

    private ByteBuffer fill(ByteBuffer buffer) {
        while (!frames.isEmpty() && buffer.remaining() > FrameDecoder.HEADER_BYTES) {
            byte[] frame = frames.getFirst();
            if (copied < 0) {
                buffer.putInt(frame.length);
                copied = 0;
            }
            int count = Math.min(buffer.remaining(), frame.length - copied);
            buffer.put(frame, copied, count);
            copied += count;
            if (copied == frame.length) {
                frames.removeFirst();
                copied = -1;
            }
        }
        return buffer.flip();
    }
}
