package org.ordo.net.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ordo.net.link.Frames.numbered;
import static org.ordo.net.link.Frames.upTo;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Link;
import org.ordo.net.link.Peer;
import org.ordo.net.link.TransportFixture;
import org.ordo.net.link.Urgency;

class LossyFramesTest extends TransportFixture {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private TcpServer server;

    /** Returns each frame as it came: lossy, unless its number is a multiple of 7. */
    private static void mirror(Served served, byte[] frame) {
        served.peer().send(frame, urgencyOf(ByteBuffer.wrap(frame).getInt()));
    }

    private static Urgency urgencyOf(int number) {
        return number % 7 == 0 ? urgency(number / 7) : Urgency.LOSSY;
    }

    @Override
    protected Dialer serve(Hub hub) throws IOException {
        server = TcpServer.start(new InetSocketAddress(LOOPBACK, 0), hub);
        return new TcpDialer("127.0.0.1", server.address().getPort());
    }

    @Override
    protected void stopServing() {
        server.close();
    }

    /** Exchanges lossy frames until both directions use datagrams, and gives the count of those frames. */
    private static int warmUp(Ends ends) {
        TcpLink link = (TcpLink) ends.link();
        until(() -> {
            int count = ends.inbox().count();
            link.send(numbered(1), Urgency.LOSSY);
            ends.awaitFrames(count + 1);
            return link.framesByDatagram() > 0;
        });
        // The confirmations of the two directions cross.
        int count = ends.inbox().count();
        link.send(numbered(0), Urgency.NOW);
        ends.awaitFrames(count + 1);
        return count + 1;
    }

    private boolean udpPortIsFree() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(server.address())) {
            return socket.isBound();
        } catch (BindException taken) {
            return false;
        }
    }

    @Test
    void theUdpPortOpensWithTheFirstLossyFrameAndClosesWithTheServer() throws IOException {
        assumeTrue(udpPortIsFree());
        Ends ends = connect(LossyFramesTest::mirror);
        ends.link().send(numbered(0), Urgency.NOW);
        ends.awaitFrames(1);
        assertThat(udpPortIsFree()).isTrue();
        warmUp(ends);
        assertThat(udpPortIsFree()).isFalse();
        server.close();
        until(this::udpPortIsFree);
    }

    @Test
    void onLoopbackNothingIsLostOrOutOfOrderInEitherDirection() throws Exception {
        Ends ends = connect(LossyFramesTest::mirror);
        int before = warmUp(ends);
        List<Lane> lanes = List.of(ends.served().newLane(), ends.served().newLane());
        for (int i = 0; i < 10_000; i++) {
            ends.link().send(numbered(i, i % 1000 == 1 ? 200_000 : 4 + i % 50), urgencyOf(i));
            if (i % 50 == 49) {
                ends.awaitFrames(before + i + 1);
            }
            if (i % 2500 == 49) {
                join(ends, lanes.get(i / 2500 % 2));
            }
        }
        assertThat(ends.inbox().numbers().subList(before, before + 10_000)).isEqualTo(upTo(10_000));
        assertThat(((TcpLink) ends.link()).framesByDatagram()).isGreaterThan(8000);
        assertThat(ends.link().dropped() + ends.served().peer().dropped()).isZero();
    }

    @Test
    void datagramsReachAFederateThatIsAwayAndAreNotLostToTheClosing() throws IOException {
        Ends ends = connect(LossyFramesTest::mirror);
        int before = warmUp(ends);
        ends.link().send(numbered(1), Urgency.LOSSY);
        until(() -> ends.inbox().count() == before + 1);
        upTo(5).forEach(i -> ends.link().send(numbered(2), Urgency.LOSSY));
        ends.link().close();
        ends.awaitClosing();
        assertThat(ends.served().count()).isEqualTo(before + 6);
    }

    @Test
    void anotherPortServesWhenTheServersIsTaken() throws IOException {
        assumeTrue(udpPortIsFree());
        try (DatagramSocket squatter = new DatagramSocket(server.address())) {
            assertThat(warmUp(connect(LossyFramesTest::mirror))).isPositive();
            assertThat(squatter.isBound()).isTrue();
        }
    }

    @Test
    void aFederateThatNeverProbesGetsThemOnTheStreamUntilItsQueueIsLong() throws IOException {
        try (Socket socket = new Socket(LOOPBACK, server.address().getPort())) {
            socket.getOutputStream().write(Preamble.bytes());
            Peer peer = nextServed().peer();
            upTo(4000).forEach(i -> peer.send(numbered(i, 10_000), Urgency.LOSSY));
            peer.send(numbered(-1), Urgency.NOW);
            until(() -> peer.dropped() > 0);
            DataInputStream input = new DataInputStream(socket.getInputStream());
            input.skipNBytes(Preamble.BYTES);
            int arrived = 0;
            for (int length = input.readInt(); length != Integer.BYTES; length = input.readInt()) {
                arrived += length == 10_000 ? 1 : 0;
                input.skipNBytes(length);
            }
            assertThat(arrived).isPositive().isEqualTo(4000 - peer.dropped());
        }
    }

    @Test
    void aFederateDropsThemWhenItsQueueIsLong() throws Exception {
        try (ServerSocket stalled = new ServerSocket(0, 1, LOOPBACK)) {
            Future<Link> dialled =
                    threads.submit(() -> new TcpDialer("127.0.0.1", stalled.getLocalPort()).dial(new Inbox()));
            Link link;
            try (Socket socket = stalled.accept()) {
                socket.getOutputStream().write(Preamble.bytes());
                link = dialled.get();
                upTo(4000).forEach(i -> link.send(numbered(i, 10_000), Urgency.LOSSY));
            }
            link.close();
            assertThat(link.dropped()).isBetween(1L, 3600L);
        }
    }
}
