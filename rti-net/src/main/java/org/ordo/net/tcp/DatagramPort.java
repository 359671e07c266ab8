package org.ordo.net.tcp;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.DatagramListener;
import org.ordo.net.io.Datagrams;
import org.ordo.net.tls.Seal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server's one UDP socket, which it opens for the first lossy frame. Any thread may call. */
final class DatagramPort {
    /** More than a socket holds, and yet an end to reading under a flood. */
    static final int MAX_READS_IN_A_ROW = 1 << 14;

    private static final Logger LOG = LoggerFactory.getLogger(DatagramPort.class);

    private final Supplier<InetSocketAddress> serverAddress;
    private final Map<Long, PeerDatagrams> peers = new ConcurrentHashMap<>();
    private final ByteBuffer datagram = ByteBuffer.allocate(Datagrams.MAX_BYTES);
    private final boolean encrypted;
    private @Nullable DatagramListener listener;
    private boolean unavailable;

    DatagramPort(Supplier<InetSocketAddress> serverAddress, boolean encrypted) {
        this.encrypted = encrypted;
        this.serverAddress = serverAddress;
    }

    /** Gives a peer its token and the port, unless there is no socket to be had. */
    synchronized @Nullable Signal enrol(PeerDatagrams peer) {
        if (listener == null && !unavailable) {
            open();
        }
        if (listener == null) {
            return null;
        }
        long token = new SecureRandom().nextLong();
        peers.put(token, peer);
        return new Signal(Signal.Kind.OFFER, token, listener.port(), encrypted ? Seal.newKey() : ByteString.EMPTY);
    }

    void forget(long token) {
        peers.remove(token);
    }

    /** Gives each peer the datagrams that had reached the socket before this call. */
    void read() {
        boolean more = true;
        for (int i = 0; more && i < MAX_READS_IN_A_ROW; i++) {
            more = readOne();
        }
    }

    synchronized void close() {
        unavailable = true;
        if (listener != null) {
            listener.close();
        }
    }

    /** Holds the lock until the peer has the datagram, so that no other reader finds it in neither place. */
    private synchronized boolean readOne() {
        DatagramChannel channel = listener == null ? null : listener.channel();
        InetSocketAddress source = channel == null ? null : Datagrams.receive(channel, datagram);
        if (channel == null || source == null) {
            return false;
        }
        if (datagram.remaining() >= DatagramRoute.HEADER_BYTES) {
            long token = datagram.getLong();
            PeerDatagrams peer = peers.get(token);
            if (peer != null) {
                peer.arrive(channel, source, datagram);
            }
        }
        return true;
    }

    private void open() {
        InetSocketAddress address = serverAddress.get();
        try {
            try {
                listener = new DatagramListener(address);
            } catch (BindException taken) {
                listener = new DatagramListener(new InetSocketAddress(address.getAddress(), 0));
                LOG.info("UDP port {} is taken, so best effort uses {}", address.getPort(), listener.port());
            }
            listener.start("ordo-udp", this::read);
        } catch (IOException failure) {
            unavailable = true;
            LOG.warn("Best effort stays on TCP, since no UDP socket can be opened: {}", failure.getMessage());
        }
    }
}
