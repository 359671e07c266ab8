package org.ordo.fedpro.transport;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.timeout.IdleStateHandler;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.fedpro.session.Limits;
import org.ordo.fedpro.session.Sessions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A gateway's ports, and the connections that they have accepted. */
@SuppressWarnings("FutureReturnValueIgnored") // Waits return the future that they were called on.
public final class Listeners {
    private static final Logger LOG = LoggerFactory.getLogger(Listeners.class);
    /** Room for connections that have no session yet, beyond a second one for each session that resumes. */
    private static final int SPARE_CONNECTIONS = 64;

    private static final long CLOSING_LIMIT_SECONDS = 2;

    private final Sessions sessions;
    private final EventLoopGroup loops;
    private final Set<String> origins;
    private final ChannelGroup ports;
    private final ChannelGroup clients;

    /** Web pages may connect from these origins only. */
    public Listeners(Sessions sessions, EventLoopGroup loops, Set<String> origins) {
        this.sessions = sessions;
        this.loops = loops;
        this.origins = origins;
        ports = new DefaultChannelGroup(loops.next());
        clients = new DefaultChannelGroup(loops.next());
    }

    /** Serves TCP and WebSocket on a port, or TLS and secure WebSocket, and gives the port's number. */
    public int listen(InetSocketAddress address, @Nullable Supplier<ChannelHandler> tls) throws IOException {
        SocketProtocolFamily family =
                address.getAddress() instanceof Inet4Address ? SocketProtocolFamily.INET : SocketProtocolFamily.INET6;
        ChannelFactory<ServerChannel> factory = () -> new NioServerSocketChannel(SelectorProvider.provider(), family);
        ChannelFuture bound = new ServerBootstrap()
                .group(loops)
                .channelFactory(factory)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        admit(channel, tls);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw bound.cause() instanceof IOException refusal ? refusal : new IOException(bound.cause());
        }
        ports.add(bound.channel());
        return ((InetSocketAddress) bound.channel().localAddress()).getPort();
    }

    /** Serves a connection, which need not be a socket's. */
    public void admit(Channel channel, @Nullable Supplier<ChannelHandler> tls) {
        Limits limits = sessions.limits();
        if (clients.size() >= 2L * limits.sessions() + SPARE_CONNECTIONS) {
            LOG.warn("Refusing the connection from {}: {} are open", channel.remoteAddress(), clients.size());
            channel.close();
            return;
        }
        clients.add(channel);
        channel.pipeline().addLast(new IdleStateHandler(limits.silence().toMillis(), 0, 0, TimeUnit.MILLISECONDS));
        if (tls != null) {
            channel.pipeline().addLast(tls.get());
        }
        channel.pipeline()
                .addLast(new TransportDetector(origins, limits.messageBytes()), new ClientHandler(sessions, channel));
    }

    public void stopAccepting() {
        ports.close().awaitUninterruptibly();
    }

    /** Gives the connections of ended sessions a moment for their last messages. */
    public void awaitClients() {
        clients.newCloseFuture().awaitUninterruptibly(CLOSING_LIMIT_SECONDS, TimeUnit.SECONDS);
    }
}
