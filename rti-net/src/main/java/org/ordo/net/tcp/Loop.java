package org.ordo.net.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One event loop, and the writes that it owes its peers. Only {@link #execute} may be called from other threads. */
final class Loop {
    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
    private static final long TICK_MS = 1;

    /** Small enough to come from the allocator's pool, however large the frame. */
    private static final int PIECE_BYTES = 256 << 10;

    private final EventLoop events;
    private final Runnable endBatch = this::endBatch;
    private final Queue<Outbox> batch = new ArrayDeque<>();
    private final Queue<Outbox> unhurried = new ArrayDeque<>();
    private final IdentityHashMap<byte[], List<ByteBuf>> largeFrames = new IdentityHashMap<>();
    private boolean batchOpen;
    private boolean ticking;
    private long ticks;

    Loop(EventLoop events) {
        this.events = events;
    }

    EventLoop events() {
        return events;
    }

    /** Queues a task, unless the server has stopped. */
    void execute(Runnable task) {
        try {
            events.execute(task);
        } catch (RejectedExecutionException stopped) {
            LOG.debug("Dropping a task, since the executive has stopped", stopped);
        }
    }

    /** Tells an outbox once the loop has read every socket that is ready, or has run its present tasks. */
    void afterBatch(Outbox outbox) {
        batch.add(outbox);
        openBatch();
    }

    /** Ticks an outbox until it declines. One timer serves all, and is never cancelled. */
    void enlist(Outbox outbox) {
        unhurried.add(outbox);
        if (!ticking) {
            ticking = true;
            scheduleTick();
        }
    }

    /** Names the tick that should flush a frame which is queued now: the first that is a whole tick away. */
    long dueTick() {
        return ticks + (ticking ? 2 : 1);
    }

    /** Copies a large frame into buffers that all its receivers in this batch share. */
    List<ByteBuf> share(byte[] frame, ByteBufAllocator allocator) {
        List<ByteBuf> pieces = largeFrames.get(frame);
        if (pieces == null) {
            pieces = new ArrayList<>();
            try {
                for (int offset = 0; offset < frame.length; offset += PIECE_BYTES) {
                    int count = Math.min(PIECE_BYTES, frame.length - offset);
                    pieces.add(allocator.directBuffer(count).writeBytes(frame, offset, count));
                }
            } catch (OutOfMemoryError exhausted) {
                pieces.forEach(ByteBuf::release);
                throw exhausted;
            }
            largeFrames.put(frame, pieces);
            openBatch();
        }
        return pieces;
    }

    private void openBatch() {
        if (!batchOpen) {
            batchOpen = true;
            execute(endBatch);
        }
    }

    private void endBatch() {
        batchOpen = false;
        for (Outbox outbox = batch.poll(); outbox != null; outbox = batch.poll()) {
            outbox.endBatch();
        }
        if (!largeFrames.isEmpty()) {
            largeFrames.values().forEach(pieces -> pieces.forEach(ByteBuf::release));
            largeFrames.clear();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tick reports nothing.
    private void scheduleTick() {
        events.schedule(this::tick, TICK_MS, TimeUnit.MILLISECONDS);
    }

    private void tick() {
        ticks++;
        for (int left = unhurried.size(); left > 0; left--) {
            Outbox outbox = unhurried.remove();
            if (outbox.tick(ticks)) {
                unhurried.add(outbox);
            }
        }
        ticking = !unhurried.isEmpty();
        if (ticking) {
            scheduleTick();
        }
    }
}
