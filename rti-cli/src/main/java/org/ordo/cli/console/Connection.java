package org.ordo.cli.console;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpUtil;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client. It has one request in hand at a time, and is closed if it pipelines more, so nothing piles up. */
@SuppressWarnings("FutureReturnValueIgnored") // A write or a close that fails has ended the connection.
final class Connection extends SimpleChannelInboundHandler<FullHttpRequest> {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final int MAX_PART_BYTES = 32 << 10;

    private final Routes routes;
    private final Executor workers;
    private final Duration timeLimit;
    private @Nullable Future<?> deadline;
    private boolean serving;

    private Connection(Routes routes, Executor workers, Duration timeLimit) {
        this.routes = routes;
        this.workers = workers;
        this.timeLimit = timeLimit;
    }

    /** {@code timeLimit} is what a client has to take an answer and to complete its next request. */
    static void serve(ChannelPipeline pipeline, Routes routes, Executor workers, Duration timeLimit) {
        pipeline.addLast(
                new HttpServerCodec(new HttpDecoderConfig()
                        .setMaxInitialLineLength(MAX_PART_BYTES)
                        .setMaxHeaderSize(MAX_PART_BYTES)),
                new HttpObjectAggregator(MAX_PART_BYTES, true),
                new Connection(routes, workers, timeLimit));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        startDeadline(context);
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        stopDeadline();
    }

    /** A client may shut its side as soon as it has asked. */
    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof ChannelInputShutdownEvent && !serving) {
            context.close();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("A connection to the console failed", cause);
        context.close();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest full) {
        if (serving) {
            context.close();
            return;
        }
        serving = true;
        stopDeadline();
        if (full.decoderResult().isFailure()) {
            HttpFailure failure = full.decoderResult().cause() instanceof TooLongFrameException
                    ? new HttpFailure(HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE, "The request is too long.")
                    : new HttpFailure(HttpResponseStatus.BAD_REQUEST, "This is the console, which speaks HTTP.");
            send(context, failure.answer().toResponse(), false);
            return;
        }
        HttpRequest request = new DefaultHttpRequest(full.protocolVersion(), full.method(), full.uri(), full.headers());
        boolean keepAlive = full.protocolVersion().isKeepAliveDefault() && HttpUtil.isKeepAlive(full);
        try {
            workers.execute(() -> {
                FullHttpResponse response = answer(request).toResponse();
                context.executor().execute(() -> send(context, response, keepAlive));
            });
        } catch (RejectedExecutionException busy) {
            HttpFailure failure = new HttpFailure(HttpResponseStatus.SERVICE_UNAVAILABLE, "Too many requests wait.");
            send(context, failure.answer().toResponse(), false);
        }
    }

    private Answer answer(HttpRequest request) {
        try {
            return routes.serve(request);
        } catch (HttpFailure failure) {
            return failure.answer();
        } catch (RuntimeException e) {
            LOG.error("The console could not serve a request", e);
            return new HttpFailure(HttpResponseStatus.INTERNAL_SERVER_ERROR, "The executive's log has the cause.")
                    .answer();
        }
    }

    private void send(ChannelHandlerContext context, FullHttpResponse response, boolean keepAlive) {
        HttpUtil.setKeepAlive(response, keepAlive);
        startDeadline(context);
        context.writeAndFlush(response).addListener(written -> {
            if (keepAlive && written.isSuccess() && !((DuplexChannel) context.channel()).isInputShutdown()) {
                serving = false;
            } else {
                context.close();
            }
        });
    }

    private void startDeadline(ChannelHandlerContext context) {
        deadline = context.executor().schedule(() -> context.close(), timeLimit.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void stopDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
        }
    }
}
