package org.ordo.net.tcp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.net.link.Frames.numbered;
import static org.ordo.net.link.Frames.upTo;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ordo.net.link.Inbox;
import org.ordo.net.link.Link;
import org.ordo.net.link.Urgency;

class TcpDialerTest {
    private static final String PREAMBLE = "ORDO\0\0\0\2";
    private static final long PATIENCE_NS = Duration.ofSeconds(30).toNanos();

    private final Inbox inbox = new Inbox();
    private ServerSocket server;
    private CompletableFuture<Socket> accepted = CompletableFuture.completedFuture(new Socket());

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stop() throws IOException {
        accepted.join().close();
        server.close();
    }

    private TcpDialer dialerThatHears(String answer) {
        accepted = CompletableFuture.supplyAsync(() -> {
            try {
                Socket socket = server.accept();
                socket.setSoTimeout(30_000);
                assertThat(socket.getInputStream().readNBytes(8)).isEqualTo(PREAMBLE.getBytes(US_ASCII));
                socket.getOutputStream().write(answer.getBytes(US_ASCII));
                return socket;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        return new TcpDialer(server.getInetAddress().getHostAddress(), server.getLocalPort());
    }

    @Test
    void aPortWithoutAListenerRefuses() throws IOException {
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertThatThrownBy(() -> new TcpDialer("127.0.0.1", reserved.getLocalPort()).dial(inbox))
                    .isInstanceOf(ConnectException.class);
        }
        assertThat(inbox.isClosed()).isFalse();
    }

    @Test
    void aSilentServerRunsIntoTheTimeLimit() {
        String host = server.getInetAddress().getHostAddress();
        assertThatThrownBy(() -> new TcpDialer(host, server.getLocalPort(), null, Duration.ofMillis(50)).dial(inbox))
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessageContainingAll(":" + server.getLocalPort(), "within 50 ms");
    }

    @Test
    void aStrangerIsQuoted() {
        assertThatThrownBy(() -> dialerThatHears("HTTP/1.1 400\r\n").dial(inbox))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContainingAll("this federate speaks version 2", ":" + server.getLocalPort(), "HTTP/1.1");
    }

    @Test
    void anotherVersionIsNamed() {
        assertThatThrownBy(() -> dialerThatHears("ORDO\0\0\0\1").dial(inbox))
                .isInstanceOf(ProtocolException.class)
                .hasMessageContainingAll("this federate speaks version 2", "speaks version 1");
    }

    @Test
    void anInterruptedThreadDialsAndGetsTheFrameBehindThePreamble() throws IOException {
        TcpDialer dialer = dialerThatHears(PREAMBLE + "\0\0\0\4\0\0\0\7");
        Thread.currentThread().interrupt();
        Link link = dialer.dial(inbox);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(link.await(() -> inbox.count() == 1, PATIENCE_NS)).isTrue();
        assertThat(inbox.numbers()).containsExactly(7);
    }

    @Test
    void anOversizedFrameEndsTheLink() throws IOException {
        Link link = dialerThatHears(PREAMBLE + "\u007f\0\0\0").dial(inbox);
        assertThat(link.await(inbox::isClosed, PATIENCE_NS)).isTrue();
        assertThat(inbox.cause()).contains("a frame of 2130706432 bytes");
    }

    @Test
    void anEmptyFrameIsRefusedToItsSender() throws IOException {
        Link link = dialerThatHears(PREAMBLE).dial(inbox);
        assertThatThrownBy(() -> link.send(new byte[0], Urgency.NOW)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void sendingToAStalledExecutiveNeitherWaitsNorLoses() throws IOException {
        Link link = dialerThatHears(PREAMBLE).dial(inbox);
        upTo(20_000).forEach(i -> link.send(numbered(i, 1000), Urgency.NOW));
        DataInputStream input = new DataInputStream(accepted.join().getInputStream());
        for (int i = 0; i < 20_000; i++) {
            assertThat(input.readLong()).isEqualTo(1000L << Integer.SIZE | i);
            input.skipNBytes(1000 - Integer.BYTES);
        }
    }

    @Test
    void closingGivesUpOnAnExecutiveThatTakesNothing() throws IOException {
        Link link = dialerThatHears(PREAMBLE).dial(inbox);
        link.send(numbered(0), Urgency.LATER);
        link.close();
        assertThat(inbox.keptToTheContract()).isTrue();
        assertThat(accepted.join().getInputStream().readAllBytes()).containsExactly(0, 0, 0, 4, 0, 0, 0, 0);
    }
}
