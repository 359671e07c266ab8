package org.ordo.net.tcp;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.ordo.net.io.Datagrams;
import org.ordo.net.tls.Seal;

/** Where one end of a link sends datagrams. Each starts with the link's token; its kind and the rest are sealed. */
record DatagramRoute(DatagramChannel channel, InetSocketAddress target, long token, Seal seal) {
    static final int HEADER_BYTES = Long.BYTES + 1;

    /** From the federate, and echoed by the executive. It is as large as a datagram may be. */
    static final byte PROBE = 1;

    /** The number of the first frame; then for each, the count of stream frames before it, its length and bytes. */
    static final byte FRAMES = 2;

    ByteBuffer allocate() {
        return ByteBuffer.allocate(Datagrams.limitBytes(target.getAddress()) - seal.overheadBytes());
    }

    ByteBuffer begin(ByteBuffer datagram, byte kind) {
        return datagram.putLong(token).put(kind);
    }

    void send(ByteBuffer datagram) {
        Datagrams.send(channel, seal.overheadBytes() == 0 ? datagram : sealed(datagram), target);
    }

    void probe() {
        send(begin(allocate(), PROBE).clear());
    }

    /** Each direction has a seal of its own, so that no datagram can be sent back as the other end's. */
    static Seal towardsExecutive(Signal offer) {
        return Seal.ofDatagrams(offer.key(), "to the executive");
    }

    static Seal towardsFederate(Signal offer) {
        return Seal.ofDatagrams(offer.key(), "to the federate");
    }

    private ByteBuffer sealed(ByteBuffer datagram) {
        ByteBuffer rest = seal.close(datagram.position(Long.BYTES));
        return ByteBuffer.allocate(Long.BYTES + rest.remaining())
                .putLong(token)
                .put(rest)
                .flip();
    }
}
