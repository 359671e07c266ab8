package org.ordo.net.jgroups;

import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicLong;
import org.jgroups.blocks.cs.NioConnection;
import org.jgroups.stack.IpAddress;
import org.jgroups.util.Util;
import org.ordo.net.io.SocketBuffers;
import org.ordo.net.mesh.Packets;
import org.ordo.net.tls.Seal;

/**
 * A connection to another member, and the packets that wait for it. The sending thread writes while the socket has
 * room, and the switchboard's thread does the rest. A connection that has failed takes nothing more, so that what
 * arrives has no gaps.
 */
final class Outbound extends NioConnection {
    /** One JGroups message: several packets, or a part of one. It fits a loopback segment. */
    static final int CHUNK_BYTES = 60 << 10;

    /** Keeps a huge packet from holding a thread. */
    private static final int CHUNKS_IN_A_TURN = 16;

    private final Switchboard switchboard;
    private final AtomicLong dropped;
    private final Seal seal;
    private ArrayDeque<Packet> queue = new ArrayDeque<>();
    private long queuedBytes;
    /** How much of the first packet has been written; negative while its header has not. */
    private int written = -1;
    /** Whether it is the switchboard's turn to write. */
    private boolean blocked;

    Outbound(Contact contact, Route route, Switchboard switchboard, AtomicLong dropped) throws Exception {
        super(new IpAddress(contact.host(), contact.streamPort()), switchboard);
        this.switchboard = switchboard;
        this.dropped = dropped;
        seal = switchboard.newSeal();
        send_lock.lock();
        try {
            connect(peerAddress());
            write(route.write(ByteBuffer.allocate(Route.BYTES)).flip());
        } finally {
            send_lock.unlock();
        }
    }

    /** Queues a packet, and writes if that fills a chunk. */
    void add(Packet packet) {
        send_lock.lock();
        try {
            if (isClosed() || (packet.lossy && queuedBytes >= Packets.PRESSURE_BYTES)) {
                dropped.addAndGet(packet.lossy ? 1 : 0);
                return;
            }
            queue.add(packet);
            queuedBytes += Packet.MAX_HEADER_BYTES + packet.length();
            if (queuedBytes >= CHUNK_BYTES) {
                drain();
            }
        } finally {
            send_lock.unlock();
        }
    }

    /** Writes what the socket takes, unless it is known to be full. */
    void drain() {
        send_lock.lock();
        try {
            if (!blocked && !queue.isEmpty()) {
                writeChunks();
            }
        } finally {
            send_lock.unlock();
        }
    }

    /** Goes on writing, now that the socket has room. */
    @Override
    public boolean send() throws Exception {
        send_lock.lock();
        try {
            blocked = !super.send();
            drain();
            return !blocked;
        } finally {
            send_lock.unlock();
        }
    }

    @Override
    public void close(boolean graceful) {
        send_lock.lock();
        try {
            Util.close(channel);
            dropped.addAndGet(queue.stream().filter(packet -> packet.lossy).count());
            queue = new ArrayDeque<>();
        } finally {
            send_lock.unlock();
        }
        // The system frees the socket only once the selector has seen it closed.
        switchboard.wake();
    }

    private void writeChunks() {
        ByteBuffer chunk = SocketBuffers.borrow();
        try {
            for (int i = 0; i < CHUNKS_IN_A_TURN && !blocked && !queue.isEmpty(); i++) {
                write(fill(chunk.clear().limit(CHUNK_BYTES)));
            }
            if (!blocked && !queue.isEmpty()) {
                blocked = true;
                registerSelectionKey(SelectionKey.OP_WRITE);
                switchboard.wake();
            }
        } catch (Exception broken) {
            close(false);
        } finally {
            SocketBuffers.giveBack(chunk);
        }
    }

    private void write(ByteBuffer chunk) throws Exception {
        send(seal.close(chunk));
        blocked = send_buf.hasRemaining();
        if (blocked) {
            switchboard.wake();
        }
    }

    private ByteBuffer fill(ByteBuffer chunk) {
        while (!queue.isEmpty() && chunk.remaining() > Packet.MAX_HEADER_BYTES) {
            Packet packet = queue.getFirst();
            if (written < 0) {
                packet.writeHeader(chunk);
            }
            written = packet.writeContent(chunk, Math.max(0, written));
            if (written == packet.length()) {
                queue.removeFirst();
                queuedBytes -= Packet.MAX_HEADER_BYTES + packet.length();
                written = -1;
            }
        }
        return chunk.flip();
    }
}
