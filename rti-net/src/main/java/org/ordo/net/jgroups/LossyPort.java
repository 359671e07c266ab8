package org.ordo.net.jgroups;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.ordo.net.io.DatagramListener;
import org.ordo.net.io.Datagrams;
import org.ordo.net.io.Probing;
import org.ordo.net.tls.Seal;

/** A mesh's UDP socket. Each datagram starts with a route, its kind, and the number of its first packet. */
final class LossyPort {
    private static final byte PROBE = 1;
    private static final byte ECHO = 2;
    private static final byte DATA = 3;
    private static final int HEADER_BYTES = Route.BYTES + 1 + Long.BYTES;

    private final DatagramListener listener;
    private final Arrivals arrivals;
    private final Seal seal;
    private final AtomicLong dropped;
    private final Map<Route, Probing> probes = new ConcurrentHashMap<>();
    private final ByteBuffer incoming = ByteBuffer.allocate(Datagrams.MAX_BYTES);

    /** The way to one station. One thread at a time may use it. */
    final class Path {
        private final Route route;
        private final InetSocketAddress target;
        private final Probing probing = new Probing();
        private final ByteBuffer datagram;
        private long nextNumber;

        Path(Route route, Contact contact) {
            this.route = route;
            target = new InetSocketAddress(contact.host(), contact.datagramPort());
            datagram = ByteBuffer.allocate(Datagrams.limitBytes(contact.host()) - seal.overheadBytes());
            probes.put(route, probing);
        }

        /** Adds a packet to the next datagram, unless it is too large or datagrams are not known to get through. */
        boolean offer(Packet packet, long nowNs) {
            int bytes = Integer.BYTES + packet.length();
            if (bytes > datagram.capacity() - HEADER_BYTES) {
                return false;
            }
            if (probing.startIfDue(nowNs)) {
                send(
                        header(ByteBuffer.allocate(datagram.capacity()), route, PROBE, 0)
                                .clear(),
                        target);
            }
            if (!probing.isOpen(nowNs)) {
                return false;
            }
            if (bytes > datagram.remaining()) {
                flush();
            }
            if (datagram.position() == 0) {
                header(datagram, route, DATA, nextNumber);
            }
            datagram.putInt(packet.length()).put(packet.head).put(packet.body);
            nextNumber++;
            return true;
        }

        void flush() {
            if (datagram.position() > 0) {
                send(datagram.flip(), target);
                datagram.clear();
            }
        }

        void close() {
            probes.remove(route);
        }
    }

    LossyPort(InetAddress bind, Arrivals arrivals, AtomicLong dropped, ByteString key) throws IOException {
        seal = Seal.ofDatagrams(key, "unicast");
        listener = new DatagramListener(new InetSocketAddress(bind, 0));
        this.arrivals = arrivals;
        this.dropped = dropped;
    }

    void start() {
        listener.start("ordo-mesh-udp", this::read);
    }

    int port() {
        return listener.port();
    }

    /** Tells how many bytes of datagrams the system lets a socket hold. */
    int bufferBytes() throws IOException {
        DatagramChannel channel = listener.channel();
        return Math.min(
                channel.getOption(StandardSocketOptions.SO_RCVBUF), channel.getOption(StandardSocketOptions.SO_SNDBUF));
    }

    void close() {
        listener.close();
    }

    private static ByteBuffer header(ByteBuffer datagram, Route route, byte kind, long firstNumber) {
        return route.write(datagram).put(kind).putLong(firstNumber);
    }

    private void send(ByteBuffer datagram, SocketAddress target) {
        Datagrams.send(listener.channel(), seal.close(datagram), target);
    }

    private void read() {
        InetSocketAddress source = Datagrams.receive(listener.channel(), incoming);
        for (; source != null; source = Datagrams.receive(listener.channel(), incoming)) {
            ByteBuffer datagram = seal.open(incoming);
            if (datagram != null && datagram.remaining() >= HEADER_BYTES) {
                take(datagram, source);
            }
        }
    }

    private void take(ByteBuffer datagram, InetSocketAddress source) {
        Route route = Route.read(datagram);
        byte kind = datagram.get();
        long firstNumber = datagram.getLong();
        Probing probing = kind == ECHO ? probes.get(route) : null;
        if (probing != null) {
            probing.confirm(System.nanoTime());
        } else if (kind == PROBE && arrivals.leadsHere(route)) {
            send(header(ByteBuffer.allocate(HEADER_BYTES), route, ECHO, 0).flip(), source);
        } else if (kind == DATA && arrivals.leadsHere(route)) {
            Arrivals.Sequence sequence = arrivals.sequence(route);
            long number = firstNumber;
            for (byte[] packet = Datagrams.takeCounted(datagram);
                    packet != null;
                    packet = Datagrams.takeCounted(datagram)) {
                long missing = sequence.skipToLossy(number++);
                if (missing >= 0) {
                    dropped.addAndGet(missing);
                    arrivals.deliver(packet);
                }
            }
        }
    }
}
