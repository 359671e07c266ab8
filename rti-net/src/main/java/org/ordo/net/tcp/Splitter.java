package org.ordo.net.tcp;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Probing;
import org.ordo.net.mesh.Packets;

/**
 * Takes the lossy frames out of what one end sends, and notes their places in the stream for the {@link Merger} at the
 * other. The owner of the stream calls it, and flushes it before each write.
 */
final class Splitter {
    private static final int ENTRY_BYTES = 2 * Integer.BYTES;
    private static final int HEADER_BYTES = DatagramRoute.HEADER_BYTES + Long.BYTES;

    private final Consumer<byte[]> stream;
    private final Runnable startProbe;
    private final Probing probing = new Probing();
    private volatile @Nullable DatagramRoute route;
    private final AtomicLong dropped = new AtomicLong();
    private @Nullable ByteBuffer datagram;
    private int streamFrames;
    private long datagramFrames;
    private boolean unfenced;

    /** Takes the way to put something of its own into the stream, and to have the path for datagrams tested. */
    Splitter(Consumer<byte[]> stream, Runnable startProbe) {
        this.stream = stream;
        this.startProbe = startProbe;
    }

    /** Any thread may call. */
    void setRoute(DatagramRoute found) {
        route = found;
    }

    /** Notes that the other end has heard a probe. Any thread may call. */
    void confirm() {
        probing.confirm(System.nanoTime());
    }

    long datagramFrames() {
        return datagramFrames;
    }

    long dropped() {
        return dropped.get();
    }

    void signal(Signal signal) {
        stream.accept(Signal.ESCAPE);
        stream.accept(signal.encode());
    }

    /** Notes that the owner is about to put a frame into the stream. */
    void beforeStreamFrame() {
        fence();
        streamFrames++;
    }

    /** Drops a lossy frame, or puts it into the next datagram or else into the stream. */
    void addLossy(byte[] frame, long queuedBytes) {
        if (queuedBytes >= Packets.PRESSURE_BYTES) {
            dropped.incrementAndGet();
            return;
        }
        long nowNs = System.nanoTime();
        if (probing.startIfDue(nowNs)) {
            startProbe.run();
        }
        DatagramRoute way = route;
        if (way == null || !probing.isOpen(nowNs) || !pack(frame, way)) {
            beforeStreamFrame();
            stream.accept(Signal.ESCAPE);
            stream.accept(Signal.ESCAPE);
            stream.accept(frame);
        }
    }

    /** Makes the other end take the datagrams so far before it reads on. */
    void fence() {
        if (unfenced) {
            unfenced = false;
            signal(new Signal(Signal.Kind.FENCE, datagramFrames, 0));
        }
    }

    void flush() {
        ByteBuffer full = datagram;
        if (full != null && full.position() > 0) {
            Objects.requireNonNull(route).send(full.flip());
            full.clear();
        }
    }

    private boolean pack(byte[] frame, DatagramRoute way) {
        ByteBuffer next = datagram == null ? way.allocate() : datagram;
        datagram = next;
        if (ENTRY_BYTES + frame.length > next.capacity() - HEADER_BYTES) {
            return false;
        }
        if (ENTRY_BYTES + frame.length > next.remaining()) {
            flush();
        }
        if (next.position() == 0) {
            way.begin(next, DatagramRoute.FRAMES).putLong(datagramFrames);
        }
        next.putInt(streamFrames).putInt(frame.length).put(frame);
        datagramFrames++;
        unfenced = true;
        return true;
    }
}
