package org.ordo.fedpro.transport;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketHandshakeException;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import io.netty.util.ReferenceCountUtil;
import java.util.Set;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.net.wire.Quoted;

/** Upgrades to WebSocket, on any path. Binary messages come in as a stream of bytes, and go out one for each write. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel.
final class WebSocketMessages extends ChannelDuplexHandler {
    static final String NAME = "webSocket";

    private static final int MAX_REQUEST_BODY_BYTES = 1024;
    private static final int MAX_FRAME_HEADER_BYTES = 14;
    /** A page from such an origin would have had to come from this very port, which serves none. */
    private static final String OWN_HOST = "(localhost|[0-9.]+|\\[[0-9a-fA-F:.]+\\])(:[0-9]+)?";

    private final Set<String> origins;
    private final int maxFrameBytes;
    private boolean upgraded;
    /** What has been read since the last whole frame. */
    private long unframedBytes;

    /** Netty's decoder gathers a whole frame under a fixed limit, and a client's is lower until it is let in. */
    private final class Meter extends ChannelInboundHandlerAdapter {
        private boolean overLimit;

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            unframedBytes += message instanceof ByteBuf bytes ? bytes.readableBytes() : 0;
            int limitBytes = context.pipeline().get(ClientHandler.class).maxMessageBytes();
            if (overLimit) {
                ReferenceCountUtil.release(message);
                return;
            }
            context.fireChannelRead(message);
            if (unframedBytes > (long) limitBytes + MAX_FRAME_HEADER_BYTES) {
                overLimit = true;
                context.fireExceptionCaught(
                        new BadMessageException("a WebSocket frame is over the limit of " + limitBytes + " bytes"));
            }
        }
    }

    private WebSocketMessages(Set<String> origins, int maxFrameBytes) {
        this.origins = origins;
        this.maxFrameBytes = maxFrameBytes;
    }

    /** Adds the handlers after this one. */
    static void install(ChannelHandlerContext after, Set<String> origins, int maxFrameBytes) {
        WebSocketMessages messages = new WebSocketMessages(origins, maxFrameBytes);
        after.pipeline()
                .addAfter(after.name(), NAME, messages)
                .addBefore(NAME, null, messages.new Meter())
                .addBefore(NAME, null, new HttpServerCodec())
                .addBefore(NAME, null, new HttpObjectAggregator(MAX_REQUEST_BODY_BYTES));
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) throws BadMessageException {
        unframedBytes = 0;
        try {
            if (message instanceof FullHttpRequest request && !upgraded) {
                upgrade(context, request);
            } else if (message instanceof BinaryWebSocketFrame || message instanceof ContinuationWebSocketFrame) {
                context.fireChannelRead(((WebSocketFrame) message).content().retain());
            } else if (message instanceof PingWebSocketFrame ping
                    && context.channel().isWritable()) {
                context.writeAndFlush(new PongWebSocketFrame(ping.content().retain()));
            } else if (message instanceof CloseWebSocketFrame close) {
                context.writeAndFlush(close.retain()).addListener(sent -> context.close());
            } else if (message instanceof TextWebSocketFrame) {
                throw new BadMessageException("it sent a WebSocket message of text, and the protocol is binary");
            }
        } finally {
            ReferenceCountUtil.release(message);
        }
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        context.write(
                upgraded && message instanceof ByteBuf bytes ? new BinaryWebSocketFrame(bytes) : message, promise);
    }

    private void upgrade(ChannelHandlerContext context, FullHttpRequest request) throws BadMessageException {
        String origin = request.headers().get(HttpHeaderNames.ORIGIN);
        if (origin != null && !isAllowed(origin, request.headers().get(HttpHeaderNames.HOST, ""))) {
            // Else any page in a browser on this machine could reach a gateway on loopback.
            throw refuse(
                    context,
                    HttpResponseStatus.FORBIDDEN,
                    "it is a web page from " + Quoted.of(origin) + ", which --fedpro-origin does not list");
        }
        WebSocketDecoderConfig config = WebSocketDecoderConfig.newBuilder()
                .maxFramePayloadLength(maxFrameBytes)
                .closeOnProtocolViolation(false)
                .build();
        try {
            new WebSocketServerHandshaker13("/", null, config).handshake(context.channel(), request);
            upgraded = true;
        } catch (WebSocketHandshakeException e) {
            throw refuse(context, HttpResponseStatus.BAD_REQUEST, "its HTTP request is " + e.getMessage());
        }
    }

    /** Some libraries name the server itself as their origin. */
    private boolean isAllowed(String origin, String host) {
        return origins.contains(origin)
                || (host.matches(OWN_HOST) && (origin.equals("http://" + host) || origin.equals("https://" + host)));
    }

    private static BadMessageException refuse(ChannelHandlerContext context, HttpResponseStatus status, String reason) {
        DefaultFullHttpResponse response = new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status);
        response.headers().setInt(HttpHeaderNames.CONTENT_LENGTH, 0);
        context.writeAndFlush(response).addListener(sent -> context.close());
        return new BadMessageException(reason);
    }
}
