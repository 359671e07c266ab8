package org.ordo.net.tcp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.net.link.Frames.numbered;
import static org.ordo.net.link.Frames.upTo;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordo.net.guard.Guards;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Lane;
import org.ordo.net.link.TransportFixture;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.MalformedFrameException;

class TcpServerTest extends TransportFixture {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    private static final String PREAMBLE = "4f52444f00000001";

    private TcpServer server;

    @Override
    protected Dialer serve(Hub hub) throws IOException {
        server = TcpServer.start(ANY_PORT, hub);
        return new TcpDialer("127.0.0.1", server.address().getPort());
    }

    @Override
    protected void stopServing() {
        server.close();
    }

    private static Socket open(TcpServer target, String hex) throws IOException {
        Socket socket =
                new Socket(target.address().getAddress(), target.address().getPort());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(HexFormat.of().parseHex(hex));
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), US_ASCII);
    }

    @Test
    void aStrangerIsToldWhoListens() throws IOException {
        try (Socket socket = open(server, HexFormat.of().formatHex("GET /\r\n".getBytes(US_ASCII)))) {
            assertThat(answer(socket))
                    .contains("this executive speaks version 2 of Ordo's protocol", "127.0.0.1", "GET /\\x0d\\x0a");
        }
        assertThat(nobodyWasAccepted()).isTrue();
    }

    @Test
    void anotherVersionGetsThePreambleAndBothNumbers() throws IOException {
        try (Socket socket = open(server, "4f52444f00000063" + "0000000107")) {
            assertThat(answer(socket)).startsWith("ORDO\0\0\0\2").contains("version 2 ", "version 99");
        }
        assertThat(nobodyWasAccepted()).isTrue();
    }

    @Test
    void aSilentClientIsSentAway() throws IOException {
        try (TcpServer impatient =
                        new TcpServer(ANY_PORT, (peer, lanes) -> new Inbox(), Guards.DEFAULT, Duration.ofMillis(20));
                Socket socket = open(impatient, "4f52")) {
            assertThat(answer(socket)).contains("did not greet this Ordo executive within 20 ms");
        }
    }

    @ParameterizedTest
    @CsvSource({"10000001,268435457", "ffffffff,4294967295"})
    void anIllegalLengthEndsTheLinkAfterTheFramesBeforeIt(String header, String length) throws IOException {
        try (Socket socket = open(server, PREAMBLE + "0000000400000007" + header + "0000000400000008")) {
            Served served = nextServed();
            until(served::isClosed);
            assertThat(served.cause()).contains("a frame of " + length + " bytes", "268435456");
            assertThat(served.numbers()).containsExactly(7);
            assertThat(served.peer().host()).isEqualTo("127.0.0.1");
            assertThat(answer(socket)).isEqualTo("ORDO\0\0\0\1");
        }
    }

    @ParameterizedTest
    @CsvSource({"000000000000000400000008,4 bytes that are no signal", "000000000000000000000000,three empty frames"})
    void anEmptyFrameMustAnnounceSomething(String bytes, String cause) throws IOException {
        try (Socket socket = open(server, PREAMBLE + bytes)) {
            Served served = nextServed();
            until(served::isClosed);
            assertThat(served.cause()).contains(cause);
            assertThat(answer(socket)).isEqualTo("ORDO\0\0\0\1");
        }
    }

    @Test
    void aMalformedFrameIsNoFailureOfTheExecutive() throws Exception {
        Ends ends = connect(SILENT);
        Lane lane = ends.served().newLane();
        join(ends, lane);
        lane.execute(() -> ends.served().peer().moveTo(lane, () -> {
            throw new MalformedFrameException("it is cut short");
        }));
        until(ends.served()::isClosed);
        assertThat(ends.served().cause()).isEqualTo("the executive refused a frame: it is cut short");
    }

    @Test
    void aResetIsReportedOnce() throws IOException {
        Served served;
        try (Socket socket = open(server, PREAMBLE + "00000004000000070000ffff01")) {
            served = nextServed();
            until(() -> served.count() == 1);
            socket.setSoLinger(true, 0);
        }
        until(served::isClosed);
        server.close();
        assertThat(served.cause()).contains("the connection failed");
        assertThat(served.keptToTheContract()).isTrue();
    }

    @Test
    void theBacklogOfAStalledPeerFollowsItFromLaneToLane() throws Exception {
        CountDownLatch moved = new CountDownLatch(1);
        Ends ends = connect(SILENT);
        Lane first = ends.served().newLane();
        Lane second = ends.served().newLane();
        Hub flooding = (peer, lanes) -> {
            upTo(2000).forEach(i -> peer.send(numbered(i, 10_000), Urgency.NOW));
            peer.moveTo(first, () -> peer.moveTo(second, moved::countDown));
            return new Inbox();
        };
        try (TcpServer flooder = TcpServer.start(ANY_PORT, flooding);
                Socket socket = open(flooder, PREAMBLE)) {
            until(() -> moved.getCount() == 0);
            DataInputStream input = new DataInputStream(socket.getInputStream());
            input.skipNBytes(Preamble.BYTES);
            for (int i = 0; i < 2000; i++) {
                assertThat(input.readInt()).isEqualTo(10_000);
                assertThat(input.readInt()).isEqualTo(i);
                input.skipNBytes(10_000 - Integer.BYTES);
            }
        }
    }

    @Test
    void closingFlushesAndClosesEveryPeer() throws Exception {
        Ends inLobby = connect(SILENT);
        Ends inLane = connect(SILENT);
        Lane lane = inLane.served().newLane();
        join(inLane, lane);
        lane.execute(() -> upTo(200).forEach(i -> inLane.served().peer().send(numbered(i, 100_000), Urgency.LATER)));
        server.close();
        assertThat(inLobby.served().cause()).isEqualTo("the executive is stopping");
        assertThat(inLane.served().cause()).isEqualTo("the executive is stopping");
        inLobby.awaitClosing();
        inLane.awaitClosing();
        assertThat(inLane.inbox().numbers()).isEqualTo(upTo(200));
    }

    @Test
    void aTakenPortIsRefused() {
        assertThatThrownBy(() -> TcpServer.start(server.address(), (peer, lanes) -> new Inbox()))
                .isInstanceOf(BindException.class);
    }
}
