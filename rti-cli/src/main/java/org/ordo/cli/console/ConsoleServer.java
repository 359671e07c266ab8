package org.ordo.cli.console;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.channels.spi.SelectorProvider;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.Executive;
import org.ordo.net.tls.ServerTls;

/** Serves an executive's console. It has threads of its own, and loads nothing of HTTP before its first client. */
@SuppressWarnings("FutureReturnValueIgnored") // Listeners and waits return the future that they were called on.
public final class ConsoleServer implements AutoCloseable {
    public static final int DEFAULT_PORT = 8990;
    private static final int WORKERS = 8;
    private static final int TOKEN_BYTES = 16;

    /**
     * The console's bounds.
     *
     * @param connections how many may be open; each has at most one request in hand
     * @param request what a client has to take an answer and to complete its next request
     * @param lane how long a federation's answer is waited for
     */
    record Limits(int connections, Duration request, Duration lane) {
        static final Limits DEFAULT = new Limits(128, Duration.ofSeconds(20), Duration.ofSeconds(5));
    }

    private final Executive executive;
    private final InetAddress host;
    private final Access access;
    private final @Nullable ServerTls tls;
    private final Limits limits;
    private final EventLoopGroup loop =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("ordo-console"), NioIoHandler.newFactory());
    private final ThreadPoolExecutor workers;
    private final int port;
    private @Nullable Routes routes;
    private int connections;

    ConsoleServer(Executive executive, InetSocketAddress address, Access access, @Nullable ServerTls tls, Limits limits)
            throws IOException {
        this.executive = executive;
        this.access = access;
        this.tls = tls;
        this.limits = limits;
        host = address.getAddress();
        workers = new ThreadPoolExecutor(
                WORKERS,
                WORKERS,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(limits.connections()),
                new DefaultThreadFactory("ordo-console-worker", true));
        SocketProtocolFamily family =
                host instanceof Inet4Address ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFactory<ServerChannel> factory = () -> new NioServerSocketChannel(SelectorProvider.provider(), family);
        ChannelFuture bound = new ServerBootstrap()
                .group(loop)
                .channelFactory(factory)
                .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
                .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        admit(channel);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            close();
            throw bound.cause() instanceof IOException refusal ? refusal : new IOException(bound.cause());
        }
        port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
    }

    /** Starts to listen, with a new token unless one is given. If {@code guarded}, reading always needs it. */
    public static ConsoleServer start(
            Executive executive,
            InetSocketAddress address,
            @Nullable String token,
            @Nullable ServerTls tls,
            boolean guarded)
            throws IOException {
        Access access = new Access(
                token == null ? newToken() : token, address.getAddress().isLoopbackAddress(), guarded);
        return new ConsoleServer(executive, address, access, tls, Limits.DEFAULT);
    }

    /** Gives the address at which a browser on this machine finds it. */
    public String url() {
        InetAddress reachable = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        return (tls == null ? "http://" : "https://")
                + NetUtil.toSocketAddressString(NetUtil.toAddressString(reachable), port) + "/";
    }

    /** Gives that address with the token, in the part that a browser sends nowhere. */
    public String urlWithToken() {
        return url() + "#token=" + URLEncoder.encode(access.token(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        workers.shutdownNow();
        try {
            // A worker hands its answer to the loop, which must still be there to take it.
            workers.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }

    private static String newToken() {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    private void admit(Channel channel) {
        if (connections >= limits.connections()) {
            channel.close();
            return;
        }
        connections++;
        channel.closeFuture().addListener(closed -> connections--);
        if (routes == null) {
            routes = new Routes(new Api(executive, limits.lane()), access);
        }
        if (tls != null) {
            channel.pipeline().addLast(tls.newHandler());
        }
        Connection.serve(channel.pipeline(), routes, workers, limits.request());
    }
}
