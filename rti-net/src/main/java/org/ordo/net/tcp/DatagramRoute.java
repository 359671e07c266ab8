package org.ordo.net.tcp;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.ordo.net.io.Datagrams;

/** Where one end of a link sends datagrams. Each starts with the link's token and its kind. */
record DatagramRoute(DatagramChannel channel, InetSocketAddress target, long token) {
    static final int HEADER_BYTES = Long.BYTES + 1;

    /** From the federate, and echoed by the executive. It is as large as a datagram may be. */
    static final byte PROBE = 1;

    /** The number of the first frame; then for each, the count of stream frames before it, its length and bytes. */
    static final byte FRAMES = 2;

    ByteBuffer allocate() {
        return ByteBuffer.allocate(Datagrams.limitBytes(target.getAddress()));
    }

    ByteBuffer begin(ByteBuffer datagram, byte kind) {
        return datagram.putLong(token).put(kind);
    }

    void send(ByteBuffer datagram) {
        Datagrams.send(channel, datagram, target);
    }

    void probe() {
        send(begin(allocate(), PROBE).clear());
    }
}
