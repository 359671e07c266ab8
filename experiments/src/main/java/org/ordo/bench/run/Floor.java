package org.ordo.bench.run;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.ordo.bench.federate.Samples;

/** The floor under any RTI on sockets: round trips over bare loopback TCP, direct and through one relay. */
final class Floor {
    private static final int WARM_UP_TRIPS = 20_000;
    private static final int TRIPS = 40_000;

    private final int bytes;
    private final List<SocketChannel> sockets = new ArrayList<>();

    private Floor(int bytes) {
        this.bytes = bytes;
    }

    static void measure(int bytes, ObjDoubleConsumer<String> figures) throws IOException {
        new Floor(bytes).trips(true).report("relayed_", figures);
        new Floor(bytes).trips(false).report("direct_", figures);
    }

    private Samples trips(boolean relayed) throws IOException {
        try {
            List<SocketChannel> near = pair();
            if (relayed) {
                List<SocketChannel> far = pair();
                forward(near.get(1), far.get(0));
                forward(far.get(1), far.get(1));
                forward(far.get(0), near.get(1));
            } else {
                forward(near.get(1), near.get(1));
            }
            return time(near.get(0));
        } finally {
            for (SocketChannel socket : sockets) {
                socket.close();
            }
        }
    }

    private Samples time(SocketChannel socket) throws IOException {
        Samples samples = new Samples();
        ByteBuffer message = ByteBuffer.allocateDirect(bytes);
        for (int trip = -WARM_UP_TRIPS; trip < TRIPS; trip++) {
            long sentNs = System.nanoTime();
            socket.write(message.clear());
            for (message.clear(); message.hasRemaining(); ) {
                if (socket.read(message) < 0) {
                    throw new EOFException("the echo has closed its socket");
                }
            }
            if (trip >= 0) {
                samples.add(System.nanoTime() - sentNs);
            }
        }
        return samples;
    }

    private List<SocketChannel> pair() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            List<SocketChannel> ends = List.of(SocketChannel.open(server.getLocalAddress()), server.accept());
            sockets.addAll(ends);
            for (SocketChannel end : ends) {
                end.setOption(StandardSocketOptions.TCP_NODELAY, true);
            }
            return ends;
        }
    }

    private void forward(SocketChannel from, SocketChannel to) {
        Thread thread = new Thread(
                () -> {
                    try (from;
                            to) {
                        ByteBuffer buffer = ByteBuffer.allocateDirect(bytes);
                        while (from.read(buffer.clear()) > 0) {
                            to.write(buffer.flip());
                        }
                    } catch (IOException ignored) {
                        // The measurement is over; or it fails in turn, since these sockets are closed.
                    }
                },
                "ordo-floor");
        thread.setDaemon(true);
        thread.start();
    }
}
