package org.ordo.net.jgroups;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;
import org.ordo.net.mesh.Packets;

/**
 * Multicasts packets, on a thread of its own since the socket may block. Whatever has gathered while it sent the last
 * message goes into the next. No more is unacknowledged than a socket holds; when a listener keeps that window shut,
 * packets go to each station alone, so that the others are not held up.
 */
final class Multicaster {
    private static final long RECHECK_NS = 200_000;
    private static final long STALL_NS = TimeUnit.MILLISECONDS.toNanos(40);
    /** What even an empty datagram takes of a socket's buffer. */
    private static final int OVERHEAD_BYTES = 1024;

    private record Sent(long lastNumber, long bytes) {}

    private final Group group;
    private final Worker thread;
    private final int windowBytes;
    private final BiConsumer<Station, Packet> unicast;
    private final AtomicLong dropped;
    private final Queue<SharedPacket> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong queuedBytes = new AtomicLong();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile boolean stalled;

    // These belong to the thread.
    private final Queue<Sent> unacknowledged = new ArrayDeque<>();
    private long unacknowledgedBytes;
    private long progressNs;

    Multicaster(Group group, Worker thread, int bufferBytes, BiConsumer<Station, Packet> unicast, AtomicLong dropped) {
        this.group = group;
        this.thread = thread;
        // JGroups' own window, which would block, is never filled.
        windowBytes = Math.min(bufferBytes, Retransmitter.WINDOW_MESSAGES / 2 * OVERHEAD_BYTES);
        this.unicast = unicast;
        this.dropped = dropped;
    }

    /** Takes a packet, unless it is better sent to each station alone. */
    boolean offer(SharedPacket packet) {
        // The fragments of a lossy packet would wait for ever for one that was lost.
        long limitBytes = packet.isLossy() ? Group.FRAGMENT_BYTES - 1 : windowBytes;
        if (stalled || packet.stationCount() < 2 || packet.bytes() > limitBytes) {
            return false;
        }
        if (packet.isLossy() && queuedBytes.get() >= Packets.PRESSURE_BYTES) {
            dropped.addAndGet(packet.stationCount());
            return true;
        }
        queuedBytes.addAndGet(packet.bytes());
        queue.add(packet);
        pumpAfter(0);
        return true;
    }

    private void pumpAfter(long delayNs) {
        if (!scheduled.get() && scheduled.compareAndSet(false, true)) {
            thread.schedule(delayNs, this::pump);
        }
    }

    /** Sends one message, so that the thread's other tasks get their turns. */
    private void pump() {
        scheduled.set(false);
        long nowNs = System.nanoTime();
        release(nowNs);
        SharedPacket first = queue.peek();
        boolean shut = first != null && !first.isLossy() && unacknowledgedBytes >= windowBytes;
        stalled = stalled ? !unacknowledged.isEmpty() : shut && nowNs - progressNs >= STALL_NS;
        if (stalled) {
            for (SharedPacket packet = take(); packet != null; packet = take()) {
                packet.split(unicast);
            }
            pumpAfter(STALL_NS / 8);
        } else if (shut) {
            pumpAfter(RECHECK_NS);
        } else if (first != null) {
            sendBundle(first);
            if (!queue.isEmpty()) {
                pumpAfter(0);
            }
        }
    }

    private void release(long nowNs) {
        long acknowledged = group.retransmitter().lastAcknowledged();
        while (!unacknowledged.isEmpty() && unacknowledged.element().lastNumber() <= acknowledged) {
            unacknowledgedBytes -= unacknowledged.remove().bytes();
            progressNs = nowNs;
        }
        if (unacknowledged.isEmpty()) {
            progressNs = nowNs;
        }
    }

    private void sendBundle(SharedPacket first) {
        boolean lossy = first.isLossy();
        long roomBytes = Math.max(first.bytes(), Math.min(queuedBytes.get(), Group.FRAGMENT_BYTES - 1));
        ByteBuffer message = ByteBuffer.allocate(1 + (int) roomBytes).put(lossy ? Audience.LOSSY : Audience.RELIABLE);
        for (SharedPacket next = first;
                next != null && next.isLossy() == lossy && next.bytes() <= message.remaining();
                next = queue.peek()) {
            next.write(message);
            take();
        }
        group.send(null, message, !lossy);
        if (!lossy) {
            Sent sent = new Sent(group.retransmitter().lastSent(), OVERHEAD_BYTES + (long) message.position());
            unacknowledged.add(sent);
            unacknowledgedBytes += sent.bytes();
        }
    }

    private @Nullable SharedPacket take() {
        SharedPacket packet = queue.poll();
        if (packet != null) {
            queuedBytes.addAndGet(-packet.bytes());
        }
        return packet;
    }
}
