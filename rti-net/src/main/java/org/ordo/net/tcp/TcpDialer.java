package org.ordo.net.tcp;

import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;

/** Opens links to an executive over TCP. */
public final class TcpDialer implements Dialer {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final String host;
    private final int port;
    private final Duration timeLimit;
    private final String executive;

    public TcpDialer(String host, int port) {
        this(host, port, TIME_LIMIT);
    }

    TcpDialer(String host, int port, Duration timeLimit) {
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
     * @throws java.net.ProtocolException if a stranger or another version answers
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
                greet(channel, selector);
                return new TcpLink(channel, selector, receiver, executive);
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

    private void greet(SocketChannel channel, Selector selector) throws IOException {
        // A new socket's buffer has room for these few bytes.
        channel.write(ByteBuffer.wrap(Preamble.bytes()));
        Preamble preamble = new Preamble("this federate", "the server at " + host + ":" + port, Preamble.VERSION);
        ByteBuffer answer = ByteBuffer.allocate(Preamble.BYTES);
        long deadlineNs = System.nanoTime() + timeLimit.toNanos();
        int missingBytes = Preamble.BYTES;
        do {
            select(selector, deadlineNs, "answer as an Ordo executive");
            // Frames may follow the preamble, and stay in the socket for the link.
            int count = channel.read(answer.clear().limit(missingBytes));
            if (count < 0) {
                throw new EOFException(host + ":" + port + " closed the connection without answering as Ordo does");
            }
            missingBytes -= count;
        } while (!preamble.accept(answer.flip()));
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
