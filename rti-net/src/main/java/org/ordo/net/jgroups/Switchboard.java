package org.ordo.net.jgroups;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jgroups.blocks.cs.Connection;
import org.jgroups.blocks.cs.NioConnection;
import org.jgroups.blocks.cs.NioServer;
import org.jgroups.util.DefaultSocketFactory;
import org.jgroups.util.DefaultThreadFactory;
import org.jgroups.util.Util;
import org.ordo.net.io.Worker;
import org.ordo.net.tls.Seal;

/**
 * JGroups' TCP server, whose thread reads the connections that are not lent, and resumes writes that found a socket
 * full. Each connection carries one direction, so two members that call each other at once never lose one to the other.
 */
final class Switchboard extends NioServer {
    private final Arrivals arrivals;
    private final ByteString sealKey;
    private final Loans loans;
    private final Consumer<Runnable> afterGreetingLimit;

    /** Connections that gave up their turn with more to read. */
    private final Set<Inbound> unfinished = ConcurrentHashMap.newKeySet();

    private final class FairAcceptor extends Acceptor {
        @Override
        protected boolean doSelect() {
            // After an interrupt a selector would never sleep again.
            Thread.interrupted();
            if (!unfinished.isEmpty()) {
                for (Inbound resumed : List.copyOf(unfinished)) {
                    unfinished.remove(resumed);
                    resumed.readAvailable();
                }
            }
            return super.doSelect();
        }
    }

    /** Listens on a free port. Unless {@code pinned}, the system picks the address that connections start from. */
    Switchboard(
            InetAddress bind,
            boolean pinned,
            Arrivals arrivals,
            ByteString sealKey,
            Loans loans,
            Consumer<Runnable> afterGreetingLimit)
            throws Exception {
        super(new DefaultThreadFactory("ordo-mesh", true), new DefaultSocketFactory(), bind, 0, 0, null, 0, 0);
        this.arrivals = arrivals;
        this.sealKey = sealKey;
        this.loans = loans;
        this.afterGreetingLimit = afterGreetingLimit;
        acceptor = Worker.daemon("ordo-mesh-tcp", new FairAcceptor());
        tcpNodelay(true).setMaxLength(Outbound.CHUNK_BYTES + newSeal().overheadBytes());
        clientBindAddress(bind).deferClientBinding(!pinned);
    }

    Seal newSeal() {
        return Seal.ofStream(sealKey);
    }

    Loans loans() {
        return loans;
    }

    int port() {
        return channel.socket().getLocalPort();
    }

    /** Makes the server's thread see a change in what a connection waits for. */
    void wake() {
        selector.wakeup();
    }

    void resumeLater(Inbound connection) {
        unfinished.add(connection);
        wake();
    }

    /** Leaves the closing to the server's thread, which may be in the LRC, waiting for a lock of the caller's. */
    void dismiss() {
        running.set(false);
        wake();
    }

    @Override
    protected void handleAccept(SelectionKey key) throws Exception {
        for (SocketChannel socket = channel.accept(); socket != null; socket = channel.accept()) {
            try {
                Inbound connection = new Inbound(socket, this, arrivals);
                connection.key(socket.register(selector, SelectionKey.OP_READ, connection));
                afterGreetingLimit.accept(closerOf(connection));
            } catch (IOException reset) {
                Util.close(socket);
            }
        }
    }

    /** The reference is weak, so that a connection which has ended does not wait for its timer to be collected. */
    private Runnable closerOf(Inbound connection) {
        WeakReference<Inbound> accepted = new WeakReference<>(connection);
        return () -> {
            Inbound open = accepted.get();
            if (open != null && open.isStranger()) {
                closeConnection(open);
                wake();
            }
        };
    }

    @Override
    protected void acceptorDone() {
        for (SelectionKey key : List.copyOf(selector.keys())) {
            if (key.attachment() instanceof NioConnection connection) {
                Util.close(connection);
            }
        }
        super.acceptorDone();
    }

    /** Keeps no table of connections, which would grow with every federate that has come and gone. */
    @Override
    public void closeConnection(Connection connection, boolean notify) {
        Util.close(connection);
    }
}
