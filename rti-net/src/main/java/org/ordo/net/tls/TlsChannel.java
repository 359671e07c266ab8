package org.ordo.net.tls;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLEngineResult.Status;
import javax.net.ssl.SSLException;

/**
 * A client's TLS over a socket that never blocks, which behaves as that socket does: nothing waits inside it for which
 * a selector would not wake. One thread may read while another writes.
 */
public final class TlsChannel implements ByteChannel {
    /** The first byte of a handshake, by which TLS is told from Ordo's preamble. */
    public static final byte HANDSHAKE_RECORD = 0x16;

    /** Holds two records or more. A reader's buffer has to be twice as large. */
    private static final int BUFFER_BYTES = 64 << 10;

    private final ByteChannel socket;
    private final SSLEngine engine;
    private final ByteBuffer incoming = ByteBuffer.allocate(BUFFER_BYTES);
    private final ByteBuffer outgoing = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    /** The caller's bytes that are encrypted, but count as unwritten until the socket has taken them. */
    private int owedBytes;

    /** Waits a while for the socket, and throws once the time is up. */
    @FunctionalInterface
    public interface Patience {
        void await() throws IOException;
    }

    /** The server has answered in plain text. */
    public static final class PlainAnswerException extends SSLException {
        private static final long serialVersionUID = 1;

        private final byte[] answer;

        private PlainAnswerException(ByteBuffer bytes) {
            super("the server does not use TLS");
            answer = new byte[bytes.remaining()];
            bytes.get(answer);
        }

        public ByteBuffer answer() {
            return ByteBuffer.wrap(answer);
        }
    }

    public TlsChannel(ByteChannel socket, SSLEngine engine) {
        this.socket = socket;
        this.engine = engine;
    }

    public void shakeHands(Patience patience) throws IOException {
        ByteBuffer nothing = ByteBuffer.allocate(engine.getSession().getApplicationBufferSize());
        boolean answered = false;
        engine.beginHandshake();
        for (HandshakeStatus status = engine.getHandshakeStatus();
                status != HandshakeStatus.NOT_HANDSHAKING || !flush();
                status = engine.getHandshakeStatus()) {
            if (status == HandshakeStatus.NEED_TASK) {
                engine.getDelegatedTask().run();
            } else if (status == HandshakeStatus.NEED_WRAP && flush()) {
                wrap(ByteBuffer.allocate(0));
            } else if (!flush() || unwrap(nothing).getStatus() == Status.BUFFER_UNDERFLOW) {
                patience.await();
                if (socket.read(incoming) < 0) {
                    throw new EOFException("the connection was closed during the TLS handshake");
                }
                if (!answered && incoming.position() > 0 && Character.isLetter(incoming.get(0))) {
                    throw new PlainAnswerException(incoming.flip());
                }
                answered |= incoming.position() > 0;
            }
        }
    }

    /** Gives all that whole records hold, so the buffer must have room for 128 KiB. */
    @Override
    public int read(ByteBuffer plain) throws IOException {
        boolean ended = socket.read(incoming) < 0;
        int start = plain.position();
        for (Status status = Status.OK; status == Status.OK && incoming.position() > 0; ) {
            status = unwrap(plain).getStatus();
            for (Runnable task = engine.getDelegatedTask(); task != null; task = engine.getDelegatedTask()) {
                task.run();
            }
        }
        int count = plain.position() - start;
        return count == 0 && (ended || engine.isInboundDone()) ? -1 : count;
    }

    /** After a short write, the caller has to offer the same bytes again. */
    @Override
    public int write(ByteBuffer plain) throws IOException {
        int start = plain.position();
        while (flush()) {
            plain.position(plain.position() + owedBytes);
            owedBytes = 0;
            if (!plain.hasRemaining()) {
                break;
            }
            owedBytes = wrap(plain.duplicate());
        }
        return plain.position() - start;
    }

    @Override
    public boolean isOpen() {
        return socket.isOpen();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private SSLEngineResult unwrap(ByteBuffer plain) throws IOException {
        SSLEngineResult result;
        try {
            result = engine.unwrap(incoming.flip(), plain);
        } finally {
            incoming.compact();
        }
        if (result.getStatus() == Status.BUFFER_OVERFLOW) {
            throw new SSLException("a record has no room in " + plain.remaining() + " bytes");
        }
        return result;
    }

    /** Encrypts as much as the empty outgoing buffer holds, and tells how much that was. */
    private int wrap(ByteBuffer plain) throws IOException {
        int start = plain.position();
        outgoing.clear();
        try {
            Status status;
            do {
                status = engine.wrap(plain, outgoing).getStatus();
            } while (status == Status.OK && plain.hasRemaining());
            if (status == Status.CLOSED) {
                throw new SSLException("the TLS connection is closed");
            }
        } finally {
            outgoing.flip();
        }
        return plain.position() - start;
    }

    private boolean flush() throws IOException {
        if (outgoing.hasRemaining()) {
            socket.write(outgoing);
        }
        return !outgoing.hasRemaining();
    }
}
