package org.ordo.net.io;

import java.io.Closeable;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** UDP sockets that never wait, and on which a failure is just a loss. */
public final class Datagrams {
    /** The most that any datagram of Ordo's holds. */
    public static final int MAX_BYTES = 60_000;

    /** Fits an Ethernet frame, since a datagram is lost with any of its fragments. */
    private static final int NETWORK_BYTES = 1400;

    /** The system grants what its limits allow. */
    private static final int SOCKET_BUFFER_BYTES = 4 << 20;

    private Datagrams() {}

    public static DatagramChannel open(InetSocketAddress local) throws IOException {
        DatagramChannel channel = DatagramChannel.open(
                local.getAddress() instanceof Inet4Address
                        ? StandardProtocolFamily.INET
                        : StandardProtocolFamily.INET6);
        try {
            channel.configureBlocking(false);
            channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_BYTES);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, SOCKET_BUFFER_BYTES);
            return channel.bind(local);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** Tells how large a datagram to a host may be. A probe has that size, to show that it gets through. */
    public static int limitBytes(InetAddress host) {
        return host.isLoopbackAddress() ? MAX_BYTES : NETWORK_BYTES;
    }

    public static void send(DatagramChannel channel, ByteBuffer datagram, SocketAddress target) {
        try {
            channel.send(datagram, target);
        } catch (IOException | UnsupportedAddressTypeException failure) {
            LoggerFactory.getLogger(Datagrams.class).trace("A datagram to {} was lost", target, failure);
        }
    }

    /** Reads a datagram into a buffer, ready to be parsed, and gives its source; null if none waits. */
    public static @Nullable InetSocketAddress receive(DatagramChannel channel, ByteBuffer buffer) {
        try {
            InetSocketAddress source = (InetSocketAddress) channel.receive(buffer.clear());
            buffer.flip();
            return source;
        } catch (IOException closedOrRefused) {
            return null;
        }
    }

    /** Takes bytes that follow their count; null if the datagram does not hold that many. */
    public static byte @Nullable [] takeCounted(ByteBuffer datagram) {
        int length = datagram.remaining() < Integer.BYTES ? -1 : datagram.getInt();
        if (length < 0 || length > datagram.remaining()) {
            return null;
        }
        byte[] bytes = new byte[length];
        datagram.get(bytes);
        return bytes;
    }

    public static void close(Closeable socket) {
        try {
            socket.close();
        } catch (IOException failure) {
            LoggerFactory.getLogger(Datagrams.class).debug("A socket failed to close", failure);
        }
    }
}
