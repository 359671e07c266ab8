package org.ordo.net.io;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import org.slf4j.LoggerFactory;

/** A UDP socket, and a thread that runs a task whenever datagrams wait on it. */
public final class DatagramListener {
    private final DatagramChannel channel;
    private final Selector selector;
    private final int port;

    public DatagramListener(InetSocketAddress local) throws IOException {
        channel = Datagrams.open(local);
        try {
            port = ((InetSocketAddress) channel.getLocalAddress()).getPort();
            selector = Selector.open();
            channel.register(selector, SelectionKey.OP_READ);
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    public DatagramChannel channel() {
        return channel;
    }

    public int port() {
        return port;
    }

    public void start(String threadName, Runnable read) {
        Worker.daemon(threadName, () -> listen(read)).start();
    }

    public void close() {
        Datagrams.close(channel);
        Datagrams.close(selector);
    }

    private void listen(Runnable read) {
        try {
            while (channel.isOpen()) {
                // After an interrupt a selector would never sleep again.
                Thread.interrupted();
                selector.select(key -> {});
                Worker.guard(read);
            }
        } catch (IOException | ClosedSelectorException ended) {
            LoggerFactory.getLogger(DatagramListener.class).trace("No longer listening on UDP port {}", port, ended);
        }
    }
}
