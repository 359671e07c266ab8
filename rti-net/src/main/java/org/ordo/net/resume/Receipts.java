package org.ordo.net.resume;

import java.util.concurrent.atomic.AtomicLong;
import org.ordo.net.wire.Frames;

/** Counts the reliable frames that one end has received. One thread at a time counts, and any may acknowledge. */
final class Receipts {
    /** From here on an acknowledgement joins the next write. */
    private static final long DUE_BYTES = 128 << 10;
    /** From here on it is worth a write of its own. */
    private static final long OVERDUE_BYTES = 1 << 20;

    private final AtomicLong received = new AtomicLong();
    private final AtomicLong owedBytes = new AtomicLong();
    private long freshBytes;
    private volatile long told;
    private volatile boolean heard = true;

    /** Counts a frame of the cores, and tells whether an acknowledgement should leave at once. */
    boolean count(byte[] frame) {
        if (Frames.isLossy(frame)) {
            return false;
        }
        received.lazySet(received.get() + 1);
        freshBytes += Frames.costBytes(frame);
        if (freshBytes < DUE_BYTES) {
            return false;
        }
        long owed = owedBytes.addAndGet(freshBytes);
        freshBytes = 0;
        return owed >= OVERDUE_BYTES;
    }

    boolean isDue() {
        return owedBytes.get() > 0;
    }

    /** Gives the count, which the caller tells the other end. */
    long take() {
        owedBytes.set(0);
        told = received.get();
        return told;
    }

    boolean isBehind() {
        return told != received.get();
    }

    void hear() {
        if (!heard) {
            heard = true;
        }
    }

    /** Tells whether anything has come since the last call. */
    boolean takeHeard() {
        boolean any = heard;
        heard = false;
        return any;
    }
}
