package org.ordo.net.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.ReferenceCountUtil;
import org.jspecify.annotations.Nullable;
import org.ordo.net.tls.ServerTls;
import org.ordo.net.tls.TlsChannel;
import org.slf4j.LoggerFactory;

/** Stands before a new connection, and either makes way for TLS or turns the client away in words that it can read. */
@SuppressWarnings("FutureReturnValueIgnored") // The channel is closed whether or not the words arrive.
final class Doorstep extends ChannelInboundHandlerAdapter {
    private final @Nullable ServerTls tls;
    private boolean refused;

    private Doorstep(@Nullable ServerTls tls) {
        this.tls = tls;
    }

    static void requireTls(SocketChannel channel, ServerTls tls) {
        channel.pipeline().addFirst(new Doorstep(tls));
    }

    static void turnAway(SocketChannel channel, String reason) {
        Doorstep doorstep = new Doorstep(null);
        channel.pipeline().addFirst(doorstep);
        doorstep.refuse(channel, reason);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        ByteBuf bytes = (ByteBuf) message;
        if (refused || tls == null || !bytes.isReadable()) {
            ReferenceCountUtil.release(message);
        } else if (bytes.getByte(bytes.readerIndex()) == TlsChannel.HANDSHAKE_RECORD) {
            SslHandler handler = tls.newHandler();
            // The limit on the whole greeting covers it.
            handler.setHandshakeTimeoutMillis(0);
            context.pipeline().replace(this, "tls", handler).fireChannelRead(message);
        } else {
            ReferenceCountUtil.release(message);
            SocketChannel channel = (SocketChannel) context.channel();
            LoggerFactory.getLogger(Doorstep.class)
                    .warn(
                            "Closing the connection from {}: it does not use TLS",
                            channel.remoteAddress().getAddress().getHostAddress());
            refuse(channel, "it takes only TLS; give the federate the setting tls=true, or tls.ca");
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        context.close();
    }

    private void refuse(SocketChannel channel, String reason) {
        refused = true;
        channel.write(Unpooled.wrappedBuffer(Preamble.refusalOf(reason)));
        Linger.close(channel);
    }
}
