package org.ordo.net.tcp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.spi.SelectorProvider;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limit;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.slf4j.LoggerFactory;

/**
 * Serves a hub over TCP. Peers start on the lobby's event loops, where slow work holds up no federation, and then move
 * to their federation's lane, where one thread reads, handles and writes. Its threads keep the JVM alive until it is
 * closed.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Listeners and waits return the future that they were called on.
public final class TcpServer implements AutoCloseable {
    private static final long WARNING_PERIOD_NS = TimeUnit.SECONDS.toNanos(10);
    private static final long CLOSING_LIMIT_SECONDS = 10;
    private static final int MIN_LOBBY_THREADS = 4;
    private static final String STOPPING = "the executive is stopping";

    static {
        NettyDefaults.apply();
    }

    private final Hub hub;
    private final Guards guards;
    private final Duration greetingLimit;
    private final EventLoopGroup acceptor;
    private final EventLoopGroup lobby;
    private final EventLoopGroup lanes;
    private final Map<EventLoop, Loop> loops = new ConcurrentHashMap<>();
    /** Each peer, until its socket is closed and its receiver has heard so. */
    private final Map<TcpPeer, CompletableFuture<?>> peers = new ConcurrentHashMap<>();

    private final AtomicInteger connections = new AtomicInteger();
    private final DatagramPort datagrams;
    private final Channel listener;
    private final InetSocketAddress address;
    private volatile boolean closed;
    private volatile long warnedNs = System.nanoTime() - WARNING_PERIOD_NS;

    TcpServer(InetSocketAddress bind, Hub hub, Guards guards, Duration greetingLimit) throws IOException {
        if (bind.isUnresolved()) {
            throw new UnknownHostException(bind.getHostString() + " has no address to listen on");
        }
        this.hub = hub;
        this.guards = guards;
        datagrams = new DatagramPort(this::address, guards.tls() != null);
        this.greetingLimit = greetingLimit;
        int cores = Runtime.getRuntime().availableProcessors();
        acceptor = group("ordo-accept", 1);
        lobby = group("ordo-lobby", Math.max(MIN_LOBBY_THREADS, cores));
        lanes = group("ordo-lane", cores);
        ChannelFuture bound = bootstrap(bind).bind(bind).awaitUninterruptibly();
        if (!bound.isSuccess()) {
            stopThreads();
            throw bound.cause() instanceof IOException refusal ? refusal : new IOException(bound.cause());
        }
        listener = bound.channel();
        address = (InetSocketAddress) listener.localAddress();
    }

    /**
     * Starts to listen.
     *
     * @throws java.net.BindException if the port is taken, or the address is not this machine's
     */
    public static TcpServer start(InetSocketAddress bind, Hub hub) throws IOException {
        return start(bind, hub, Guards.DEFAULT);
    }

    /** Starts to listen, with the guards that the hub has too. */
    public static TcpServer start(InetSocketAddress bind, Hub hub, Guards guards) throws IOException {
        return new TcpServer(
                bind, hub, guards, Duration.ofSeconds(guards.limits().get(Limit.HANDSHAKE_SECONDS)));
    }

    /** Tells where it listens, with the port that was picked if port 0 was asked for. */
    public InetSocketAddress address() {
        return address;
    }

    /** Sends each peer what is queued for it, closes it and tells its receiver. It waits, so no lane may call it. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        listener.close().awaitUninterruptibly();
        hub.stop(STOPPING);
        peers.keySet().forEach(peer -> peer.close(STOPPING));
        CompletableFuture.allOf(peers.values().toArray(new CompletableFuture<?>[0]))
                .completeOnTimeout(null, CLOSING_LIMIT_SECONDS, TimeUnit.SECONDS)
                .join();
        datagrams.close();
        stopThreads();
    }

    private static EventLoopGroup group(String name, int threads) {
        return new MultiThreadIoEventLoopGroup(threads, new DefaultThreadFactory(name), NioIoHandler.newFactory());
    }

    private ServerBootstrap bootstrap(InetSocketAddress bind) {
        SocketProtocolFamily family =
                bind.getAddress() instanceof Inet4Address ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFactory<ServerChannel> factory = () -> new NioServerSocketChannel(SelectorProvider.provider(), family);
        return new ServerBootstrap()
                .group(acceptor, lobby)
                .channelFactory(factory)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
                // Few reads in a row keep a flood from delaying the other peers, and its own forwarding.
                .childOption(
                        ChannelOption.RECVBUF_ALLOCATOR,
                        new AdaptiveRecvByteBufAllocator(2 << 10, 2 << 10, 256 << 10).maxMessagesPerRead(2))
                // A failed write must not discard the frames that the federate sent before it went.
                .childOption(ChannelOption.AUTO_CLOSE, false)
                // Netty would resume a long write in a task, which a move could leave behind on the old loop.
                .childOption(ChannelOption.WRITE_SPIN_COUNT, Integer.MAX_VALUE)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        if (hasRoomFor(channel)) {
                            admit(channel);
                        }
                    }
                });
    }

    private boolean hasRoomFor(SocketChannel channel) {
        int wanted = connections.incrementAndGet();
        if (wanted <= guards.limits().get(Limit.MAX_CONNECTIONS)) {
            channel.closeFuture().addListener(done -> connections.decrementAndGet());
            return true;
        }
        connections.decrementAndGet();
        String reason = guards.limits().excess(Limit.MAX_CONNECTIONS, wanted, "there would be");
        if (System.nanoTime() - warnedNs >= WARNING_PERIOD_NS) {
            warnedNs = System.nanoTime();
            LoggerFactory.getLogger(TcpServer.class).warn("Turning clients away: {}", reason);
        }
        Doorstep.turnAway(channel, reason);
        return false;
    }

    private void admit(SocketChannel channel) {
        TcpPeer peer = new TcpPeer(
                channel, loops.computeIfAbsent(channel.eventLoop(), Loop::new), datagrams, guards.gatekeeper() == null);
        CompletableFuture<?> gone = new CompletableFuture<>();
        peers.put(peer, gone);
        gone.thenRun(() -> peers.remove(peer));
        channel.closeFuture().addListener(done -> peer.finished().thenRun(() -> gone.complete(null)));
        channel.pipeline()
                .addLast(new PeerHandler(peer, () -> peer.open(hub, this::newLane), greetingLimit, guards.limits()));
        if (guards.tls() != null) {
            Doorstep.requireTls(channel, guards.tls());
        }
        if (closed) {
            peer.close(STOPPING);
        }
    }

    private Lane newLane() {
        return new TcpLane(loops.computeIfAbsent(lanes.next(), Loop::new));
    }

    private void stopThreads() {
        List<EventLoopGroup> groups = List.of(acceptor, lobby, lanes);
        groups.forEach(group -> group.shutdownGracefully(0, 1, TimeUnit.SECONDS));
        groups.forEach(
                group -> group.terminationFuture().awaitUninterruptibly(CLOSING_LIMIT_SECONDS, TimeUnit.SECONDS));
    }
}
