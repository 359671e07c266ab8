package org.ordo.net.tcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limits;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;
import org.ordo.net.resume.Patience;
import org.ordo.net.resume.ResumingHub;
import org.ordo.net.resume.Word;

/** What a client may do before it is authorized, and after. */
class StrangerTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final byte[] PLAIN = {1};
    private static final byte[] PASSWORD = {2};

    private final CompletableFuture<String> cause = new CompletableFuture<>();

    @AutoClose
    private TcpServer server;

    private final class Client implements AutoCloseable {
        private final Socket socket =
                new Socket(server.address().getAddress(), server.address().getPort());
        private final DataInputStream input = new DataInputStream(socket.getInputStream());

        Client() throws IOException {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(Preamble.bytes());
            input.skipNBytes(Preamble.BYTES);
        }

        /** Sends frames, and gives the next that is no ping. */
        byte[] exchange(byte[]... frames) throws IOException {
            for (byte[] frame : frames) {
                ByteBuffer framed = ByteBuffer.allocate(Integer.BYTES + frame.length);
                socket.getOutputStream()
                        .write(framed.putInt(frame.length).put(frame).array());
            }
            byte[] answer = input.readNBytes(input.readInt());
            return Word.is(answer) && Word.of(answer) == Word.PING ? exchange() : answer;
        }

        /** Begins a link, and gives the frame that would resume it. */
        byte[] hello() throws IOException {
            byte[] welcome = exchange(Word.HELLO.with(0, 0));
            return Word.RESUME.with(Word.number(welcome, 0), Word.number(welcome, 1), 1, 0);
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }

    @BeforeEach
    void listen() throws IOException {
        Hub links = new ResumingHub((peer, lanes) -> echo(peer), new Patience(HOUR.toNanos(), 0), 1 << 20);
        Guards guards = new Guards(Limits.DEFAULT, new Gatekeeper(petition -> {}), null);
        server = new TcpServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), links, guards, HOUR);
    }

    private Receiver echo(Peer peer) {
        return new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                if (frame[0] == PASSWORD[0]) {
                    peer.admit();
                }
                peer.send(frame, Urgency.NOW);
            }

            @Override
            public void onClosed(String reason) {
                cause.complete(reason);
            }
        };
    }

    private String awaitCause() {
        await().atMost(Duration.ofSeconds(30)).until(cause::isDone);
        return cause.join();
    }

    @Test
    void datagramsAreOfferedOnlyOnceItIsAuthorized() throws IOException {
        try (Client client = new Client()) {
            assertThat(client.exchange(Signal.ESCAPE, Signal.ASK.encode(), PLAIN))
                    .isEqualTo(PLAIN);
            assertThat(client.exchange(PASSWORD)).isEqualTo(PASSWORD);
            assertThat(client.exchange(Signal.ESCAPE, Signal.ASK.encode())).isEmpty();
            assertThat(Signal.decode(client.exchange()).kind()).isEqualTo(Signal.Kind.OFFER);
        }
    }

    @Test
    void itsLinkEndsWithItsConnection() throws IOException {
        try (Client client = new Client()) {
            client.hello();
        }
        assertThat(awaitCause()).doesNotContain("did not resume");
    }

    @Test
    void itCannotMoveItsLinkToAFreshConnection() throws IOException {
        try (Client first = new Client();
                Client second = new Client()) {
            assertThat(new String(second.exchange(first.hello()), UTF_8))
                    .contains("before the federate was authorized");
            assertThat(awaitCause()).contains("before the federate was authorized");
        }
    }

    @Test
    void onceAuthorizedItResumesAndStaysSo() throws IOException {
        try (Client first = new Client();
                Client second = new Client()) {
            byte[] resume = first.hello();
            first.exchange(PASSWORD);
            assertThat(second.exchange(resume)).isEqualTo(Word.RESUMED.with(1));
            assertThat(second.exchange()).isEqualTo(PASSWORD);
            assertThat(second.exchange(new byte[70_000])).hasSize(70_000);
        }
    }
}
