package org.ordo.cli;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.link.Receiver;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;

/** Opens meshes of a given kind from the federates' jar, and prints what they carry. */
public final class ProbeMesh {
    private ProbeMesh() {}

    private static final class Deaf implements Receiver {
        @Override
        public void onFrame(byte[] frame) {}

        @Override
        public void onClosed(String cause) {}
    }

    public static void main(String[] arguments) throws Exception {
        MeshOptions options =
                new MeshOptions(MeshOptions.Kind.valueOf(arguments[0]), "", "239.255.1.2:7000", 1, "probe");
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (TcpServer server = TcpServer.start(anyPort, (peer, lanes) -> new Deaf())) {
            Link link = new TcpDialer("127.0.0.1", server.address().getPort()).dial(new Deaf());
            BlockingQueue<String> arrivals = new LinkedBlockingQueue<>();
            Consumer<byte[]> receiver = packet -> arrivals.add(
                    Arrays.toString(packet) + Thread.currentThread().getName());
            Mesh mesh = link.openMesh(options, receiver);
            int[] stations = new int[2];
            for (int i = 0; i < stations.length; i++) {
                stations[i] = mesh.meet(link.openMesh(options, receiver).address(), "other");
            }
            // TCP serves until the others have answered by multicast.
            String carrier = options.kind() == MeshOptions.Kind.MULTICAST ? "mcast" : "tcp";
            String arrival = "";
            while (options.kind() != MeshOptions.Kind.NONE && !arrival.contains(carrier)) {
                mesh.send(stations, new byte[][] {{1}, {1}}, new byte[] {2}, false);
                arrival = arrivals.take() + arrivals.take();
            }
            System.out.println("arrived " + arrival);
            link.close();
        }
    }
}
