package org.ordo.net.tcp;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.ordo.net.io.Datagrams;
import org.ordo.net.mesh.Packets;

/**
 * Puts the frames of a stream and of its datagrams back into the order in which they were sent. A frame in a datagram
 * waits for the stream to reach its place, and is dropped once the stream has passed it. One thread at a time may call.
 */
final class Merger {
    /** What holding a frame costs besides its bytes. */
    private static final int OVERHEAD_BYTES = 64;

    /** The end of the link that the merger works for. */
    interface Owner {
        void onFrame(byte[] frame, boolean lossy);

        void onSignal(Signal signal);

        /** Hands over the datagrams that have reached this host, without waiting. */
        void fetchDatagrams();
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Held(int streamFramesBefore, byte[] frame) {}

    private final Owner owner;
    private final NavigableMap<Long, Held> held = new TreeMap<>();
    private final AtomicLong dropped = new AtomicLong();
    private long heldBytes;
    private int escapes;
    private int streamFrames;
    private long nextNumber;

    Merger(Owner owner) {
        this.owner = owner;
    }

    /** Counts the frames that left in datagrams and were passed over. Any thread may call. */
    long dropped() {
        return dropped.get();
    }

    void onStream(byte[] frame) throws ProtocolException {
        if (frame.length == 0) {
            if (++escapes > 2) {
                throw new ProtocolException("three empty frames came in a row");
            }
            return;
        }
        int escapesBefore = escapes;
        escapes = 0;
        if (escapesBefore == 1) {
            onSignal(Signal.decode(frame));
        } else {
            owner.onFrame(frame, escapesBefore == 2);
            streamFrames++;
            release();
        }
    }

    /** Takes what follows the header of a datagram of frames. */
    void onDatagram(ByteBuffer entries) {
        if (entries.remaining() < Long.BYTES) {
            return;
        }
        for (long number = entries.getLong(); entries.remaining() > Integer.BYTES; number++) {
            int streamFramesBefore = entries.getInt();
            byte[] frame = Datagrams.takeCounted(entries);
            if (frame == null || frame.length == 0) {
                return;
            }
            if (number >= nextNumber && streamFramesBefore == streamFrames) {
                deliver(number, frame);
            } else if (number >= nextNumber
                    && heldBytes < Packets.PRESSURE_BYTES
                    && held.putIfAbsent(number, new Held(streamFramesBefore, frame)) == null) {
                heldBytes += OVERHEAD_BYTES + frame.length;
            }
        }
    }

    private void onSignal(Signal signal) {
        if (signal.kind() != Signal.Kind.FENCE) {
            owner.onSignal(signal);
        } else if (nextNumber < signal.number()) {
            owner.fetchDatagrams();
            skipTo(signal.number());
        }
    }

    private void release() {
        // The counts wrap around, so it is their difference that is compared.
        while (!held.isEmpty() && held.firstEntry().getValue().streamFramesBefore() - streamFrames <= 0) {
            Map.Entry<Long, Held> first = held.pollFirstEntry();
            heldBytes -= OVERHEAD_BYTES + first.getValue().frame().length;
            if (first.getKey() >= nextNumber) {
                deliver(first.getKey(), first.getValue().frame());
            }
        }
    }

    private void deliver(long number, byte[] frame) {
        skipTo(number);
        nextNumber++;
        owner.onFrame(frame, true);
    }

    private void skipTo(long number) {
        if (number > nextNumber) {
            dropped.addAndGet(number - nextNumber);
            nextNumber = number;
        }
    }
}
