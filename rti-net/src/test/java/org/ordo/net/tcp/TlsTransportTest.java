package org.ordo.net.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limits;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Frames;
import org.ordo.net.link.Hub;
import org.ordo.net.link.TransportFixture;
import org.ordo.net.link.Urgency;
import org.ordo.net.tls.TestKeys;

class TlsTransportTest extends TransportFixture {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private TcpServer server;

    @Override
    protected Dialer serve(Hub hub) throws IOException {
        Guards guards = new Guards(Limits.DEFAULT, null, TestKeys.server());
        server = TcpServer.start(new InetSocketAddress(LOOPBACK, 0), hub, guards);
        return new TcpDialer("127.0.0.1", server.address().getPort(), TestKeys.client());
    }

    @Override
    protected void stopServing() {
        server.close();
    }

    @Test
    void framesThatFillTheSocketArriveWholeAcrossMovesAndBeforeTheClosing() throws Exception {
        Ends ends = connect(ECHO);
        for (int i = 0; i < 1000; i++) {
            ends.link().send(Frames.numbered(i, i == 500 ? 8 << 20 : 4 + 7 * i), urgency(i));
            if (i % 400 == 399) {
                ends.awaitFrames(i + 1);
                join(ends, ends.served().newLane());
            }
        }
        ends.awaitFrames(1000);
        assertThat(ends.inbox().numbers()).isEqualTo(Frames.upTo(1000));
        assertThat(ends.inbox().frames().get(500)).hasSize(8 << 20);
        ends.link().send(Frames.numbered(1000), Urgency.LATER);
        ends.link().close();
        ends.awaitClosing();
        assertThat(ends.served().numbers()).endsWith(999, 1000);
    }

    @Test
    void lossyFramesStillTravelAsDatagrams() throws IOException {
        Ends ends = connect((served, frame) -> served.peer().send(frame, Urgency.LOSSY));
        until(() -> {
            int count = ends.inbox().count();
            ends.link().send(Frames.numbered(count), Urgency.LOSSY);
            ends.awaitFrames(count + 1);
            return ((TcpLink) ends.link()).framesByDatagram() > 20;
        });
        assertThat(ends.inbox().numbers()).isEqualTo(Frames.upTo(ends.inbox().count()));
    }

    @Test
    void theUdpPortHearsOnlyWhatIsSealedWithTheLinksKey() throws IOException {
        try (Socket stream = TestKeys.client()
                        .context()
                        .getSocketFactory()
                        .createSocket(LOOPBACK, server.address().getPort());
                DatagramSocket udp = new DatagramSocket(0, LOOPBACK)) {
            Signal offer = askForOffer(stream);
            ByteBuffer plain = ByteBuffer.allocate(200).put(0, DatagramRoute.PROBE);
            ByteBuffer wrongWay = DatagramRoute.towardsFederate(offer).close(plain.duplicate());
            ByteBuffer right = DatagramRoute.towardsExecutive(offer)
                    .close(plain.duplicate().limit(100));
            for (ByteBuffer probe : List.of(plain, wrongWay, right)) {
                ByteBuffer datagram =
                        ByteBuffer.allocate(1000).putLong(offer.number()).put(probe);
                udp.send(new DatagramPacket(datagram.array(), datagram.position(), LOOPBACK, offer.port()));
            }
            DatagramPacket echo = new DatagramPacket(new byte[1000], 1000);
            udp.setSoTimeout(30_000);
            udp.receive(echo);
            ByteBuffer sealed = ByteBuffer.wrap(echo.getData(), Long.BYTES, echo.getLength() - Long.BYTES);
            assertThat(offer.key().size()).isEqualTo(32);
            assertThat(DatagramRoute.towardsFederate(offer).open(sealed))
                    .isEqualTo(plain.rewind().limit(100));
        }
    }

    private static Signal askForOffer(Socket stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream.getOutputStream());
        out.write(Preamble.bytes());
        out.writeLong(Signal.ASK.encode().length);
        out.write(Signal.ASK.encode());
        DataInputStream in = new DataInputStream(stream.getInputStream());
        in.skipNBytes(Preamble.BYTES);
        // The empty frame before a signal makes its length read as a long.
        return Signal.decode(in.readNBytes((int) in.readLong()));
    }
}
