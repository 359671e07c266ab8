package org.ordo.net.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Urgency;

/** Gathers the frames for one peer during its stay on one loop, so that a batch leaves in one system call. */
@SuppressWarnings("FutureReturnValueIgnored") // A void promise reports its failure to the channel's handler.
final class Outbox {
    /** From this size on, sharing a frame among its receivers costs less than copying it for each. */
    private static final int LARGE_FRAME_BYTES = 16 << 10;

    private static final int MIN_BUFFER_BYTES = 256;
    private static final int MAX_BUFFER_BYTES = 64 << 10;
    private static final long NOT_DUE = Long.MAX_VALUE;

    private final Channel channel;
    private final Loop loop;
    private final Runnable beforeFlush;
    private @Nullable ByteBuf buffer;
    private boolean unflushed;
    private boolean urgent;
    private boolean enlisted;
    private boolean inBatch;
    private long dueTick = NOT_DUE;

    Outbox(Channel channel, Loop loop, Runnable beforeFlush) {
        this.beforeFlush = beforeFlush;
        this.channel = channel;
        this.loop = loop;
    }

    Loop loop() {
        return loop;
    }

    void add(byte[] frame, Urgency urgency) {
        if (frame.length < LARGE_FRAME_BYTES) {
            room(FrameDecoder.HEADER_BYTES + frame.length)
                    .writeInt(frame.length)
                    .writeBytes(frame);
        } else {
            List<ByteBuf> pieces = loop.share(frame, channel.alloc());
            room(FrameDecoder.HEADER_BYTES).writeInt(frame.length);
            handOver();
            pieces.forEach(piece -> channel.write(piece.retainedDuplicate(), channel.voidPromise()));
        }
        unflushed = true;
        urgent |= urgency != Urgency.LATER;
        joinBatch();
    }

    /** Flushes after the present batch, even if nothing is added. */
    void flushSoon() {
        unflushed = true;
        hurry();
    }

    /** Tells, to within a buffer, how much the socket has yet to take. */
    long queuedBytes() {
        return channel.bytesBeforeWritable();
    }

    /** Flushes, or starts the wait of frames that no urgent one has followed. Most never need the timer. */
    void endBatch() {
        inBatch = false;
        if (urgent) {
            flush();
        } else if (unflushed && dueTick == NOT_DUE) {
            dueTick = loop.dueTick();
            if (!enlisted) {
                enlisted = true;
                loop.enlist(this);
            }
        }
    }

    void flush() {
        urgent = false;
        dueTick = NOT_DUE;
        if (unflushed) {
            unflushed = false;
            beforeFlush.run();
            handOver();
            channel.flush();
        }
    }

    /** Flushes frames that have waited long enough, and tells whether others still wait. */
    boolean tick(long tick) {
        if (tick >= dueTick) {
            flush();
        }
        enlisted = unflushed;
        return enlisted;
    }

    private void hurry() {
        urgent = true;
        joinBatch();
    }

    private void joinBatch() {
        if (!inBatch) {
            inBatch = true;
            loop.afterBatch(this);
        }
    }

    private ByteBuf room(int bytes) {
        int capacity = Math.max(bytes, MIN_BUFFER_BYTES);
        if (buffer != null && buffer.writerIndex() + bytes > MAX_BUFFER_BYTES) {
            handOver();
            hurry();
            capacity = MAX_BUFFER_BYTES;
        }
        if (buffer == null) {
            buffer = channel.alloc().directBuffer(capacity);
        }
        // Growing now keeps a lack of memory from leaving a header without its frame.
        return buffer.ensureWritable(bytes);
    }

    private void handOver() {
        ByteBuf full = buffer;
        buffer = null;
        if (full != null) {
            channel.write(full, channel.voidPromise());
        }
    }
}
