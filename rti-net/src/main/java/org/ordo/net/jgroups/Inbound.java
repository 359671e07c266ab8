package org.ordo.net.jgroups;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import org.jgroups.blocks.cs.NioConnection;
import org.jspecify.annotations.Nullable;
import org.ordo.net.tls.Seal;
import org.slf4j.LoggerFactory;

/** A connection from another member. Its first message is the route, and the others are chunks of packets. */
final class Inbound extends NioConnection {
    /** Keeps a flood from delaying the other members. */
    private static final int CHUNKS_IN_A_TURN = 16;

    private final Switchboard switchboard;
    private final Arrivals arrivals;
    private final Seal seal;
    private Arrivals.@Nullable Sequence sequence;
    private byte @Nullable [] packet;
    private int filled;
    private boolean numbered;
    private int number;

    Inbound(SocketChannel socket, Switchboard switchboard, Arrivals arrivals) throws Exception {
        super(socket, switchboard);
        this.switchboard = switchboard;
        this.arrivals = arrivals;
        seal = switchboard.newSeal();
    }

    @Override
    public void read() {
        try {
            for (int i = 0; i < CHUNKS_IN_A_TURN; i++) {
                ByteBuffer chunk = message_reader.readMessage();
                if (chunk == null) {
                    return;
                }
                take(chunk);
            }
            switchboard.resumeLater(this);
        } catch (EOFException | ClosedChannelException ended) {
            switchboard.closeConnection(this);
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(Inbound.class).debug("Closing the connection from {}", peerAddress(), failure);
            switchboard.closeConnection(this);
        }
    }

    @Override
    public void close(boolean graceful) throws IOException {
        super.close(false);
    }

    private void take(ByteBuffer sealed) throws ProtocolException {
        ByteBuffer chunk = seal.open(sealed);
        if (chunk == null) {
            throw new ProtocolException("it is not sealed with the federation's key");
        }
        Arrivals.Sequence order = sequence;
        if (order == null) {
            Route route = Route.read(chunk);
            if (!arrivals.leadsHere(route)) {
                throw new ProtocolException("it is meant for another federate");
            }
            order = arrivals.sequence(route);
            sequence = order;
        }
        while (chunk.hasRemaining()) {
            byte[] present = packet == null ? begin(chunk) : packet;
            int count = Math.min(chunk.remaining(), present.length - filled);
            chunk.get(present, filled, count);
            filled += count;
            packet = filled < present.length ? present : null;
            if (packet == null && numbered) {
                order.add(number, present);
            } else if (packet == null) {
                arrivals.deliver(present);
            }
        }
    }

    /** Reads a packet's header, which is never split between chunks. */
    private byte[] begin(ByteBuffer chunk) throws ProtocolException {
        int header = chunk.getInt();
        int length = header & ~Packet.NUMBERED;
        if (length > Packet.MAX_BYTES) {
            throw new ProtocolException("it announced a packet of " + length + " bytes");
        }
        numbered = header != length;
        number = numbered ? chunk.getInt() : 0;
        filled = 0;
        return new byte[length];
    }
}
