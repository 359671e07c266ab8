package org.ordo.net.emulator;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordo.net.io.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes TCP connections on to a port, all on loopback, and delays, cuts or swallows them on demand. */
public final class CuttingProxy implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CuttingProxy.class);
    private static final int CHUNK_BYTES = 16 << 10;

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final int targetPort;
    private final Set<Passage> passages = ConcurrentHashMap.newKeySet();
    private final AtomicInteger connections = new AtomicInteger();
    private volatile long delayNs;
    private volatile boolean blocked;

    private final class Passage {
        final Socket near;
        final Socket far = new Socket();
        final AtomicInteger openDirections = new AtomicInteger(2);
        volatile boolean swallowing;

        Passage(Socket near) {
            this.near = near;
        }

        void open() {
            try {
                far.connect(new InetSocketAddress(listener.getInetAddress(), targetPort));
                far.setTcpNoDelay(true);
                near.setTcpNoDelay(true);
                Worker.daemon("ordo-proxy", () -> pump(far, near)).start();
                pump(near, far);
            } catch (IOException refused) {
                close(true);
            }
        }

        void close(boolean reset) {
            passages.remove(this);
            for (Socket socket : new Socket[] {near, far}) {
                try (socket) {
                    socket.setSoLinger(reset, 0);
                } catch (IOException closed) {
                    LOG.trace("The socket was closed already", closed);
                }
            }
        }

        private void pump(Socket from, Socket to) {
            byte[] chunk = new byte[CHUNK_BYTES];
            try {
                InputStream input = from.getInputStream();
                OutputStream output = to.getOutputStream();
                for (int count = input.read(chunk); count >= 0; count = input.read(chunk)) {
                    TimeUnit.NANOSECONDS.sleep(delayNs);
                    if (!swallowing) {
                        output.write(chunk, 0, count);
                    }
                }
                if (!swallowing) {
                    to.shutdownOutput();
                }
            } catch (IOException | InterruptedException broken) {
                if (!swallowing) {
                    close(true);
                }
            }
            if (openDirections.decrementAndGet() == 0) {
                close(false);
            }
        }
    }

    public CuttingProxy(int targetPort) throws IOException {
        this.targetPort = targetPort;
        Worker.daemon("ordo-proxy", this::accept).start();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Counts the connections that it has passed on. */
    public int connections() {
        return connections.get();
    }

    /** Holds up each chunk of at most 16 KiB, which also narrows the path. */
    public void delay(Duration each) {
        delayNs = each.toNanos();
    }

    /** Closes every connection at both ends, with a reset or in the orderly way. What it holds is lost. */
    public void cut(boolean reset) {
        // A copy, since a client may have dialled again before the last of them is closed.
        List.copyOf(passages).forEach(passage -> passage.close(reset));
    }

    /** Makes the present connections lose everything, and tell neither end. */
    public void swallow() {
        passages.forEach(passage -> passage.swallowing = true);
    }

    /** Turns new connections away, or admits them again. */
    public void block(boolean block) {
        blocked = block;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut(true);
    }

    private void accept() {
        try {
            while (true) {
                Passage passage = new Passage(listener.accept());
                // Listed first, so that either a cut finds it or it sees the block that came before the cut.
                passages.add(passage);
                if (blocked) {
                    passage.close(true);
                } else {
                    connections.incrementAndGet();
                    Worker.daemon("ordo-proxy", passage::open).start();
                }
            }
        } catch (IOException closed) {
            cut(true);
        }
    }
}
