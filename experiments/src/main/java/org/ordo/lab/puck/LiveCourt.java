package org.ordo.lab.puck;

import hla.rti1516e.RTIambassador;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.ordo.lab.Executives;
import org.ordo.lab.Jobs;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.tcp.TcpServer;

/** A court on loopback sockets and the system's clock, for any number of matches at once. */
final class LiveCourt implements Court, AutoCloseable {
    private static final long MARGIN_NS = 20 * Game.MS;

    private final long originNs = System.nanoTime();
    private final TcpServer server;

    LiveCourt() throws IOException {
        server = TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Executives.withoutSaves());
    }

    @Override
    public long nowNs() {
        return System.nanoTime() - originNs;
    }

    @Override
    public long marginNs() {
        return MARGIN_NS;
    }

    @Override
    public RTIambassador ambassador(Line line) {
        return new OrdoRtiFactory().getRtiAmbassador();
    }

    @Override
    public String settings(Line line, long seed) {
        return "host=" + server.address().getAddress().getHostAddress() + ";port="
                + server.address().getPort() + ";link.delay=" + line.formula() + ";link.seed="
                + (seed & Integer.MAX_VALUE);
    }

    @Override
    public void host(Match match) throws InterruptedException, ExecutionException {
        List<Callable<Match>> players = new ArrayList<>();
        for (int i = 0; i < match.game().players(); i++) {
            Player player = new Player(match, i, this);
            players.add(() -> {
                player.play();
                return match;
            });
        }
        Jobs.run(players, players.size(), over -> {});
    }

    @Override
    public void close() {
        server.close();
    }
}
