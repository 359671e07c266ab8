package org.ordo.net.tcp;

import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.SocketBuffers;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;
import org.ordo.net.tls.ClientTls;
import org.ordo.net.tls.TlsChannel;

/** Opens links to an executive over TCP. */
public final class TcpDialer implements Dialer {
    private static final int REFUSAL_BYTES = 1024;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final String host;
    private final int port;
    private final @Nullable ClientTls tls;
    private final Duration timeLimit;
    private final String executive;

    public TcpDialer(String host, int port) {
        this(host, port, null);
    }

    /** With null for plain TCP. */
    public TcpDialer(String host, int port, @Nullable ClientTls tls) {
        this(host, port, tls, TIME_LIMIT);
    }

    TcpDialer(String host, int port, @Nullable ClientTls tls, Duration timeLimit) {
        this.tls = tls;
        this.host = host;
        this.port = port;
        this.timeLimit = timeLimit;
        executive = "the executive at " + host + ":" + port;
    }

    /**
     * Connects to the first address of the host that answers, and exchanges preambles.
     *
     * @throws java.net.UnknownHostException if the host has no address
     * @throws ConnectException if nothing listens there
     * @throws SocketTimeoutException if connecting, or the answer, takes more than 10 s
     * @throws java.net.ProtocolException if a stranger or another version answers, or the executive refuses
     * @throws SSLException if either side does not accept the other's certificate
     */
    @Override
    public Link dial(Receiver receiver) throws IOException {
        InetAddress[] addresses = InetAddress.getAllByName(host);
        for (int i = 0; ; i++) {
            boolean connected = false;
            SocketChannel channel = SocketChannel.open();
            Selector selector = null;
            try {
                selector = Selector.open();
                SelectionKey key = channel.configureBlocking(false).register(selector, SelectionKey.OP_CONNECT);
                connect(channel, selector, new InetSocketAddress(addresses[i], port));
                connected = true;
                key.interestOps(SelectionKey.OP_READ);
                ByteChannel stream = tls == null ? channel : secure(channel, selector, tls);
                greet(stream, selector);
                return new TcpLink(channel, stream, selector, receiver, executive);
            } catch (IOException | RuntimeException failure) {
                channel.close();
                if (selector != null) {
                    selector.close();
                }
                if (connected || i == addresses.length - 1) {
                    throw failure;
                }
            }
        }
    }

    private void connect(SocketChannel channel, Selector selector, InetSocketAddress address) throws IOException {
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        long deadlineNs = System.nanoTime() + timeLimit.toNanos();
        for (boolean done = channel.connect(address); !done; done = channel.finishConnect()) {
            select(selector, deadlineNs, "accept the connection");
        }
        // TCP lets a socket connect to itself when nothing listens, and it would accept its own preamble.
        if (channel.getLocalAddress().equals(channel.getRemoteAddress())) {
            throw new ConnectException("Connection refused");
        }
    }

    private ByteChannel secure(SocketChannel channel, Selector selector, ClientTls keys) throws IOException {
        TlsChannel secured = new TlsChannel(channel, keys.newEngine(host, port));
        long deadlineNs = System.nanoTime() + timeLimit.toNanos();
        try {
            secured.shakeHands(() -> select(selector, deadlineNs, "finish the TLS handshake"));
        } catch (TlsChannel.PlainAnswerException plain) {
            newPreamble().accept(plain.answer());
            throw new ProtocolException(executive + " does not use TLS; start it with --tls-cert");
        } catch (SSLException failure) {
            Throwable root = failure;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new SSLException(
                    root instanceof CertPathBuilderException || root instanceof CertPathValidatorException
                            ? "the certificate of " + executive + " is not trusted (" + root.getMessage()
                                    + "); name its authority with the setting tls.ca"
                            : "TLS with " + executive + " failed: " + root.getMessage(),
                    failure);
        }
        return secured;
    }

    private void greet(ByteChannel stream, Selector selector) throws IOException {
        Preamble preamble = newPreamble();
        long deadlineNs = System.nanoTime() + timeLimit.toNanos();
        ByteBuffer answer = SocketBuffers.borrow();
        try {
            // A new socket's buffer has room for these few bytes.
            stream.write(ByteBuffer.wrap(Preamble.bytes()));
            int missingBytes = Preamble.BYTES;
            do {
                select(selector, deadlineNs, "answer as an Ordo executive");
                // What follows the preamble stays in the socket. TLS gives whole records, but an executive speaks
                // second.
                int count = stream.read(tls == null ? answer.clear().limit(missingBytes) : answer.clear());
                if (count < 0) {
                    throw new EOFException(host + ":" + port + " closed the connection without answering as Ordo does");
                }
                missingBytes -= count;
                if (Preamble.isRefusal(answer.duplicate().flip())) {
                    stream.read(answer.limit(REFUSAL_BYTES));
                }
            } while (!preamble.accept(answer.flip()));
        } catch (SSLException refused) {
            // In TLS 1.3 the executive judges this federate's certificate after the federate's part of the handshake.
            throw new SSLException(
                    executive + " refuses this federate (" + refused.getMessage()
                            + "); give the settings tls.cert and tls.key a certificate that it trusts",
                    refused);
        } finally {
            SocketBuffers.giveBack(answer);
        }
    }

    private Preamble newPreamble() {
        return new Preamble("this federate", "the server at " + host + ":" + port, Preamble.VERSION);
    }

    /** Waits for the socket, keeping an interrupt for the caller instead of spinning on it. */
    private void select(Selector selector, long deadlineNs, String expected) throws IOException {
        long leftNs = deadlineNs - System.nanoTime();
        if (leftNs <= 0) {
            throw new SocketTimeoutException(
                    host + ":" + port + " did not " + expected + " within " + timeLimit.toMillis() + " ms");
        }
        boolean interrupted = Thread.interrupted();
        try {
            selector.select(key -> {}, TimeUnit.NANOSECONDS.toMillis(leftNs) + 1);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
