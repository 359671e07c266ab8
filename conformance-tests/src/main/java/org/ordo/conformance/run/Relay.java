package org.ordo.conformance.run;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Host;

/** A cable to an executive that listens on TCP: it forwards one connection from a loopback port of its own. */
public final class Relay implements Host.Cable {
    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final List<Closeable> open = new CopyOnWriteArrayList<>(List.of(listener));

    public Relay(InetSocketAddress executive) throws IOException {
        start(() -> {
            Socket federate = listener.accept();
            open.add(federate);
            Socket upstream = new Socket();
            open.add(upstream);
            upstream.connect(executive);
            start(() -> forward(upstream, federate));
            forward(federate, upstream);
        });
    }

    @Override
    public String settings() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        for (Closeable socket : open) {
            socket.close();
        }
    }

    private static void forward(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        from.getInputStream().transferTo(to.getOutputStream());
    }

    /** However one direction ends, the cable is cut. */
    private void start(Checks.Action work) {
        Thread thread = new Thread(
                () -> {
                    Checks.thrownBy(work);
                    Checks.thrownBy(this::close);
                },
                "conformance-relay");
        thread.setDaemon(true);
        thread.start();
    }
}
