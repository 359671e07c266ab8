package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import javax.net.SocketFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.fedpro.wire.Message;
import org.ordo.fedpro.wire.MessageType;
import org.ordo.fedpro.wire.Schema;
import org.ordo.net.tls.ClientTls;

class GatewayIT {
    private static final Path KEYS = Program.ROOT.resolve("config/test-certificates");
    private static final String PORT = "127\\.0\\.0\\.1:(\\d+)";
    private static final byte[] CONNECT = {0x0A, 0};

    @TempDir
    Path folder;

    @Test
    void anExecutiveGoesOnWithoutItsDefaultPortAndAGatewayStandsIn() throws Exception {
        try (ServerSocket taken = new ServerSocket()) {
            try {
                taken.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 15_164));
            } catch (BindException takenAlready) {
                assertThat(takenAlready).hasMessageContaining("in use");
            }
            try (Program exec = Program.ordo(folder, "exec", "--port", "0", "--no-console")) {
                String executive = exec.awaitOut("^listening on (\\S+)\\R");
                exec.awaitErr("(WARN Going on without the Federate Protocol).*15164.*--fedpro-port");
                try (Program gateway = Program.ordo(folder, "gateway", "--settings", executive, "--fedpro-port", "0")) {
                    String port = gateway.awaitOut("^listening on " + PORT + "\\R");
                    assertThat(connect(SocketFactory.getDefault(), port)).isEqualTo("connectResponse");
                    gateway.process.destroy();
                    assertThat(gateway.finish().err()).doesNotContain("WARN");
                }
            }
        }
    }

    @Test
    void withKeysAnExecutiveServesTheProtocolOverTlsAlone() throws Exception {
        try (Program exec = Program.ordo(
                folder,
                "exec",
                "--port=0",
                "--no-console",
                "--fedpro-tls-port=0",
                "--tls-cert=" + KEYS.resolve("server.pem"),
                "--tls-key=" + KEYS.resolve("server.key"))) {
            String port = exec.awaitErr("The Federate Protocol is at " + PORT + " with TLS\\R");
            SocketFactory tls =
                    ClientTls.read(KEYS.resolve("ca.pem"), null, null).context().getSocketFactory();
            assertThat(connect(tls, port)).isEqualTo("connectResponse");
        }
    }

    /** Opens a session, connects, and gives the kind of the response. */
    private static String connect(SocketFactory sockets, String port) throws Exception {
        try (Socket socket = sockets.createSocket(InetAddress.getLoopbackAddress(), Integer.parseInt(port))) {
            long id = exchange(socket, Message.of(MessageType.NEW_SESSION, 0, 0, Message.NONE, new byte[0], 1))
                    .sessionId();
            Message response = exchange(socket, Message.of(MessageType.CALL_REQUEST, 1, id, Message.NONE, CONNECT));
            return Schema.parse(Schema.CALL_RESPONSE, response.body())
                    .alternative()
                    .getName();
        }
    }

    private static Message exchange(Socket socket, Message request) throws Exception {
        socket.getOutputStream().write(request.bytes());
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int size = in.readInt();
        return Message.parse(ByteBuffer.allocate(size)
                .putInt(size)
                .put(in.readNBytes(size - Integer.BYTES))
                .array());
    }
}
