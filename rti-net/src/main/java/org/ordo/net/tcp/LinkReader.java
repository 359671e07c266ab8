package org.ordo.net.tcp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.SocketBuffers;
import org.ordo.net.link.Receiver;
import org.slf4j.LoggerFactory;

/** The receiving half of a federate's link. Its lock keeps the receiver to one thread, and is never held asleep. */
final class LinkReader implements Merger.Owner {
    /** What one read found. */
    enum Outcome {
        NOTHING,
        DRAINED,
        /** The buffer was filled, so more is likely to wait. */
        MORE,
        /** The link is over, and has to be ended. */
        LOST
    }

    private static final int DATAGRAMS_IN_A_READ = 16;

    private final SocketChannel channel;
    /** The channel itself, or TLS over it. */
    private final ReadableByteChannel stream;

    private final Receiver receiver;
    private final String executive;
    private final FrameDecoder decoder = new FrameDecoder();
    private final Merger merger = new Merger(this);
    private final LinkDatagrams datagrams;
    private volatile boolean datagramsExpected;
    private @Nullable String cause;
    private boolean lost;
    private boolean told;

    LinkReader(
            SocketChannel channel,
            ReadableByteChannel stream,
            Receiver receiver,
            String executive,
            LinkDatagrams datagrams) {
        this.datagrams = datagrams;
        this.channel = channel;
        this.stream = stream;
        this.receiver = receiver;
        this.executive = executive;
    }

    /** Makes the next read look for datagrams too. */
    void expectDatagrams() {
        datagramsExpected = true;
    }

    long dropped() {
        return merger.dropped();
    }

    @Override
    public void onFrame(byte[] frame, boolean lossy) {
        Receiver.hand(receiver, frame, lossy);
    }

    @Override
    public void onSignal(Signal signal) {
        datagrams.onSignal(signal, channel.socket());
    }

    @Override
    public void fetchDatagrams() {
        datagrams.read(merger, DatagramPort.MAX_READS_IN_A_ROW);
    }

    /** Reads once without waiting, and hands complete frames to the receiver. */
    synchronized Outcome read() {
        if (lost) {
            return Outcome.LOST;
        }
        ByteBuffer buffer = SocketBuffers.borrow();
        try {
            Outcome byDatagram = datagramsExpected ? readDatagrams() : Outcome.NOTHING;
            int count = stream.read(buffer);
            if (count <= 0) {
                return count == 0 ? byDatagram : lose(executive + " closed the connection");
            }
            buffer.flip();
            for (byte[] frame = decoder.next(buffer); frame != null; frame = decoder.next(buffer)) {
                merger.onStream(frame);
            }
            if (decoder.heldBytes() > 0) {
                receiver.onProgress();
            }
            return count == buffer.capacity() ? Outcome.MORE : Outcome.DRAINED;
        } catch (IOException broken) {
            return lose("the connection to " + executive + " failed: " + broken.getMessage());
        } catch (RuntimeException | Error failure) {
            log(failure);
            return lose("the federate failed on a frame from " + executive + ": " + failure);
        } finally {
            SocketBuffers.giveBack(buffer);
        }
    }

    /** Records why the link is ending, unless there was an earlier cause. */
    synchronized void blame(String reason) {
        if (cause == null) {
            cause = reason;
        }
    }

    /** Tells the receiver of the end, once. */
    synchronized void end() {
        lost = true;
        datagrams.close();
        if (!told) {
            told = true;
            try {
                receiver.onClosed(String.valueOf(cause));
            } catch (RuntimeException | Error failure) {
                log(failure);
            }
        }
    }

    private Outcome readDatagrams() {
        datagramsExpected = false;
        int count = datagrams.read(merger, DATAGRAMS_IN_A_READ);
        if (count == DATAGRAMS_IN_A_READ) {
            datagramsExpected = true;
            return Outcome.MORE;
        }
        return count == 0 ? Outcome.NOTHING : Outcome.DRAINED;
    }

    private Outcome lose(String reason) {
        blame(reason);
        lost = true;
        return Outcome.LOST;
    }

    /** Looks the logger up late, since starting SLF4J would slow down every connection. */
    private void log(Throwable failure) {
        LoggerFactory.getLogger(LinkReader.class).error("Closing the link to {}", executive, failure);
    }
}
