package org.ordo.net.tcp;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Datagrams;
import org.ordo.net.io.SocketBuffers;
import org.ordo.net.tls.Seal;
import org.slf4j.LoggerFactory;

/** A federate's UDP socket, which it opens at the executive's first offer. The lock of the link's reader guards it. */
final class LinkDatagrams {
    private final TcpLink link;
    private final Splitter splitter;
    private @Nullable DatagramRoute route;
    private Seal incoming = Seal.ofDatagrams(ByteString.EMPTY, "");

    LinkDatagrams(TcpLink link, Splitter splitter) {
        this.link = link;
        this.splitter = splitter;
    }

    void onSignal(Signal signal, Socket stream) {
        if (signal.kind() == Signal.Kind.HEARD) {
            splitter.confirm();
        } else if (signal.kind() == Signal.Kind.OFFER) {
            route = route == null ? open(signal, stream) : route;
            if (route != null) {
                route.probe();
            }
        }
    }

    /** Reads up to a number of datagrams, and tells how many there were. */
    int read(Merger merger, int limit) {
        DatagramRoute way = route;
        if (way == null) {
            return 0;
        }
        ByteBuffer datagram = SocketBuffers.borrow();
        try {
            int count = 0;
            for (; count < limit && Datagrams.receive(way.channel(), datagram) != null; count++) {
                boolean ours = datagram.remaining() >= DatagramRoute.HEADER_BYTES && datagram.getLong() == way.token();
                ByteBuffer plain = ours ? incoming.open(datagram) : null;
                if (plain != null && plain.hasRemaining() && plain.get() == DatagramRoute.FRAMES) {
                    merger.onDatagram(plain);
                } else if (plain != null) {
                    link.sendSignal(Signal.HEARD);
                }
            }
            return count;
        } finally {
            SocketBuffers.giveBack(datagram);
        }
    }

    void close() {
        if (route != null) {
            Datagrams.close(route.channel());
        }
    }

    private @Nullable DatagramRoute open(Signal offer, Socket stream) {
        DatagramChannel channel = null;
        try {
            channel = Datagrams.open(new InetSocketAddress(stream.getLocalAddress(), 0));
            InetSocketAddress executive = new InetSocketAddress(stream.getInetAddress(), offer.port());
            link.attendTo(channel.connect(executive));
            DatagramRoute opened =
                    new DatagramRoute(channel, executive, offer.number(), DatagramRoute.towardsExecutive(offer));
            incoming = DatagramRoute.towardsFederate(offer);
            splitter.setRoute(opened);
            return opened;
        } catch (IOException failure) {
            if (channel != null) {
                Datagrams.close(channel);
            }
            LoggerFactory.getLogger(LinkDatagrams.class).debug("Best effort stays on TCP", failure);
            return null;
        }
    }
}
