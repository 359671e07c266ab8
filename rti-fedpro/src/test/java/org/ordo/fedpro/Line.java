package org.ordo.fedpro;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import javax.net.ssl.SSLContext;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.fedpro.wire.Message;

/** A client's connection, on a plain socket and with no code of the gateway's transports. It can be cut at any byte. */
final class Line implements AutoCloseable {
    static final int BINARY = 0x82;
    static final int PING = 0x89;
    static final int PONG = 0x8A;

    private static final int PATIENCE_MS = 30_000;
    private static final int MASK = 0x1234_5678;

    private final Socket socket;
    private final boolean webSocket;
    private final DataInputStream in;
    private final OutputStream out;
    private long bytesUntilCut = Long.MAX_VALUE;

    Line(int port, SSLContext tls, boolean webSocket) throws IOException {
        this.webSocket = webSocket;
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(PATIENCE_MS);
        Socket top = tls == null ? socket : tls.getSocketFactory().createSocket(socket, "localhost", port, true);
        in = new DataInputStream(new BufferedInputStream(top.getInputStream()));
        out = top.getOutputStream();
        if (webSocket) {
            assertThat(upgrade("")).startsWith("HTTP/1.1 101").contains("s3pPLMBiTxaQ9kYGzzhZRbK+xOo=");
        }
    }

    /** Asks for a WebSocket, with the key of RFC 6455's example, and gives the head of the response. */
    String upgrade(String moreHeaders) throws IOException {
        writeRaw(("GET / HTTP/1.1\r\nHost: localhost:" + socket.getPort()
                        + "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
                        + "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\n" + moreHeaders + "\r\n")
                .getBytes(US_ASCII));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readUnsignedByte());
        }
        return head.toString();
    }

    void cutAfter(long bytes) {
        bytesUntilCut = bytes;
    }

    void write(byte[] message) throws IOException {
        writeRaw(webSocket ? frame(BINARY, message) : message);
    }

    void writeRaw(byte[] bytes) throws IOException {
        out.write(bytes, 0, (int) Math.min(bytes.length, bytesUntilCut));
        spend(bytes.length);
    }

    static byte[] frame(int head, byte[] payload) {
        int lengthBytes = payload.length < 126 ? 0 : payload.length < 1 << 16 ? 2 : 8;
        ByteBuffer frame = ByteBuffer.allocate(6 + lengthBytes + payload.length).put((byte) head);
        switch (lengthBytes) {
            case 0 -> frame.put((byte) (0x80 | payload.length));
            case 2 -> frame.put((byte) 0xFE).putShort((short) payload.length);
            default -> frame.put((byte) 0xFF).putLong(payload.length);
        }
        frame.putInt(MASK);
        for (int i = 0; i < payload.length; i++) {
            frame.put((byte) (payload[i] ^ (MASK >> (24 - 8 * (i % 4)))));
        }
        return frame.array();
    }

    /** On a WebSocket it insists on one message in each frame, as Pitch's client needs it. */
    Message read() throws IOException {
        byte[] whole;
        if (webSocket) {
            whole = readFrame(BINARY);
        } else {
            int size = in.readInt();
            whole = ByteBuffer.allocate(size).putInt(size).array();
            in.readFully(whole, Integer.BYTES, size - Integer.BYTES);
        }
        spend(whole.length);
        try {
            return Message.parse(whole);
        } catch (BadMessageException e) {
            throw new AssertionError(e);
        }
    }

    byte[] readFrame(int head) throws IOException {
        assertThat(in.readUnsignedByte()).isEqualTo(head);
        int length = in.readUnsignedByte();
        byte[] payload =
                new byte[length == 126 ? in.readUnsignedShort() : length == 127 ? (int) in.readLong() : length];
        in.readFully(payload);
        return payload;
    }

    /** Reads until the gateway closes. */
    void awaitEnd() {
        try {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (SocketTimeoutException e) {
            throw new AssertionError("The gateway has not closed the connection.", e);
        } catch (IOException reset) {
            assertThat(socket.isClosed()).isFalse();
        }
    }

    /** Resets the connection, so that what is in transit is lost. */
    @Override
    public void close() throws IOException {
        if (!socket.isClosed()) {
            socket.setSoLinger(true, 0);
            socket.close();
        }
    }

    private void spend(int bytes) throws IOException {
        bytesUntilCut -= bytes;
        if (bytesUntilCut < 0) {
            close();
            throw new EOFException("The test has cut the connection.");
        }
    }
}
