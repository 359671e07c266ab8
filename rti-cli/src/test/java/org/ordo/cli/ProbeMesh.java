package org.ordo.cli;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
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
        MeshOptions options = new MeshOptions(MeshOptions.Kind.valueOf(arguments[0]), "", "", 1, "probe");
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (TcpServer server = TcpServer.start(anyPort, (peer, lanes) -> new Deaf())) {
            Link link = new TcpDialer("127.0.0.1", server.address().getPort()).dial(new Deaf());
            BlockingQueue<byte[]> packets = new LinkedBlockingQueue<>();
            Mesh from = link.openMesh(options, packets::add);
            Mesh to = link.openMesh(options, packets::add);
            if (options.kind() != MeshOptions.Kind.NONE) {
                from.send(new int[] {from.meet(to.address(), "to")}, new byte[][] {{1}}, new byte[] {2}, false);
                System.out.println("packet " + Arrays.toString(packets.take()));
                // Only a multicast channel would load this class, which loads the others by name.
                Class.forName("org.ordo.shaded.org.jgroups.conf.ClassConfigurator");
            }
            link.close();
        }
    }
}
