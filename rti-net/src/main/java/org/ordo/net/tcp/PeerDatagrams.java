package org.ordo.net.tcp;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.mesh.Packets;
import org.ordo.net.tls.Seal;

/** One peer's share of the server's UDP socket. The loop that owns the peer calls it, unless noted. */
final class PeerDatagrams implements Merger.Owner {
    /** Twice the pressure on a stream, which is what a socket may hold. */
    private static final long MAX_QUEUED_BYTES = 2L * Packets.PRESSURE_BYTES;

    private final TcpPeer peer;
    private final InetAddress host;
    private final DatagramPort port;
    private final Splitter splitter;
    private final Merger merger = new Merger(this);
    private final Queue<byte[]> arrived = new ConcurrentLinkedQueue<>();
    private final AtomicLong arrivedBytes = new AtomicLong();
    private final AtomicBoolean announced = new AtomicBoolean();
    private volatile @Nullable Offer offer;

    private record Offer(Signal signal, Seal incoming, Seal outgoing) {}

    PeerDatagrams(TcpPeer peer, InetAddress host, DatagramPort port, Consumer<byte[]> stream) {
        this.peer = peer;
        this.host = host;
        this.port = port;
        splitter = new Splitter(stream, this::offer);
    }

    Splitter splitter() {
        return splitter;
    }

    Merger merger() {
        return merger;
    }

    @Override
    public void onFrame(byte[] frame, boolean lossy) {
        peer.onFrame(frame);
    }

    @Override
    public void onSignal(Signal signal) {
        if (signal.kind() == Signal.Kind.HEARD) {
            splitter.confirm();
        } else if (signal.kind() == Signal.Kind.ASK && peer.isAdmitted()) {
            // A stranger would get megabytes of datagrams held, and offers queued that it never reads.
            peer.whileOpen(this::offer);
        }
    }

    @Override
    public void fetchDatagrams() {
        port.read();
        mergeArrived();
    }

    /** Takes a datagram after its token, on any thread. Only the link's own host is heard, or ever sent to. */
    void arrive(DatagramChannel channel, InetSocketAddress source, ByteBuffer sealed) {
        Offer made = offer;
        ByteBuffer datagram = made != null && source.getAddress().equals(host)
                ? made.incoming().open(sealed)
                : null;
        if (made == null || datagram == null || !datagram.hasRemaining()) {
            return;
        }
        if (datagram.get() == DatagramRoute.PROBE) {
            DatagramRoute back =
                    new DatagramRoute(channel, source, made.signal().number(), made.outgoing());
            splitter.setRoute(back);
            ByteBuffer echo = ByteBuffer.allocate(DatagramRoute.HEADER_BYTES + datagram.remaining());
            back.send(back.begin(echo, DatagramRoute.PROBE).clear());
            peer.whileOpen(() -> splitter.signal(Signal.HEARD));
        } else if (arrivedBytes.get() < MAX_QUEUED_BYTES) {
            byte[] entries = new byte[datagram.remaining()];
            datagram.get(entries);
            arrivedBytes.addAndGet(entries.length);
            arrived.add(entries);
            if (announced.compareAndSet(false, true)) {
                peer.whileOpen(this::mergeArrived);
            }
        }
    }

    void close() {
        if (offer != null) {
            port.forget(offer.signal().number());
        }
    }

    private void offer() {
        Signal fresh = offer == null ? port.enrol(this) : null;
        if (fresh != null) {
            offer = new Offer(fresh, DatagramRoute.towardsExecutive(fresh), DatagramRoute.towardsFederate(fresh));
        }
        if (offer != null) {
            splitter.signal(offer.signal());
        }
    }

    private void mergeArrived() {
        announced.set(false);
        // A flood must not keep the loop.
        for (int left = arrived.size(); left > 0; left--) {
            byte[] entries = arrived.remove();
            arrivedBytes.addAndGet(-entries.length);
            merger.onDatagram(ByteBuffer.wrap(entries));
        }
    }
}
