package org.ordo.lab.puck;

import hla.rti1516e.RTIambassador;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;

/** A court on loopback sockets and the system's clock, for any number of matches at once. */
final class LiveCourt implements Court, AutoCloseable {
    private static final long MARGIN_NS = 20 * Game.MS;

    private final long originNs = System.nanoTime();
    private final ScheduledExecutorService timer =
            new ScheduledThreadPoolExecutor(1, new ThreadPoolExecutor.DiscardPolicy());
    private final TcpServer server;

    LiveCourt() throws IOException {
        server = TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Court.executive());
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
    public RTIambassador ambassador(Line line, long seed) {
        Dialer sockets = new TcpDialer(
                server.address().getAddress().getHostAddress(), server.address().getPort());
        return OrdoRtiFactory.ambassador(
                receiver -> new DelayedLink(sockets, receiver, line.delay(), new SplittableRandom(seed), timer));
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
        timer.shutdownNow();
    }
}
