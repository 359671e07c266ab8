package org.ordo.net.tcp;

import io.netty.buffer.Unpooled;
import io.netty.channel.socket.SocketChannel;
import java.util.concurrent.TimeUnit;

/**
 * Closes a channel without losing what was written to it. Closing over unread bytes would reset the connection, so the
 * stream is ended and the other side closes first, unless it stops taking bytes.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Whatever fails here, the channel is closed in the end.
final class Linger {
    private static final long PATIENCE_SECONDS = 3;

    private Linger() {}

    /** Starts to close a channel that will stay on its event loop. */
    static void close(SocketChannel channel) {
        if (channel.isActive()) {
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(written -> channel.shutdownOutput());
            closeIfStalled(channel);
        }
    }

    private static void closeIfStalled(SocketChannel channel) {
        long backlogBytes = channel.bytesBeforeWritable();
        Runnable check = () -> {
            if (channel.isActive() && channel.bytesBeforeWritable() != backlogBytes) {
                closeIfStalled(channel);
            } else {
                channel.close();
            }
        };
        channel.eventLoop().schedule(check, PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
