package org.ordo.net.jgroups;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ordo.net.io.Worker;

/** Decides when packets leave: a lone one at once, and those of a burst together. */
final class Batcher {
    /** Packets that follow each other this closely are a burst: a write for each would cost more than making them. */
    private static final long BURST_GAP_NS = 20_000;

    private static final long BATCH_NS = 100_000;

    private final Worker flusher = new Worker("ordo-mesh-batch");
    private final Queue<Station> batched = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile long lastSendNs;
    private volatile boolean turnEnded = true;

    boolean isBurst(long nowNs) {
        return !turnEnded && nowNs - lastSendNs <= BURST_GAP_NS;
    }

    /** Notes the end of a send, since the writing itself can outlast the gap. */
    void sent() {
        lastSendNs = System.nanoTime();
        if (turnEnded) {
            turnEnded = false;
        }
    }

    /** Notes that a packet arrived or the sender waited, so that the next is a lone one however soon it comes. */
    void endTurn() {
        if (!turnEnded) {
            turnEnded = true;
        }
    }

    void flushSoon(Station station) {
        if (station.beginBatch()) {
            batched.add(station);
            if (scheduled.compareAndSet(false, true)) {
                flusher.schedule(BATCH_NS, this::flushDue);
            }
        }
    }

    void flush() {
        // A burst that goes on must not keep this thread.
        for (int left = batched.isEmpty() ? 0 : batched.size(); left > 0; left--) {
            Station station = batched.poll();
            if (station != null) {
                station.endBatch();
            }
        }
    }

    void close() {
        flusher.close();
    }

    private void flushDue() {
        scheduled.set(false);
        flush();
    }
}
