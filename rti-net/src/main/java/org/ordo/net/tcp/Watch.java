package org.ordo.net.tcp;

import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.ordo.net.tcp.LinkWriter.Backlog;

/**
 * The caretaker's view of one link. While the federate reads for itself the caretaker leaves the socket alone, so that
 * no message wakes it, and looks in once a tick. When the link falls quiet it watches the socket and stops ticking.
 */
final class Watch {
    /** A federate that sleeps on the socket is likely to read again, so it is given longer than one that is away. */
    private static final int PATIENCE_TICKS = 3;

    private final TcpLink link;
    private final LinkWriter writer;
    private final Caretaker caretaker;
    private final SelectionKey key;
    private final AtomicBoolean ticking = new AtomicBoolean();
    private volatile boolean federateReads;

    // These belong to the caretaker's thread.
    private int quietTicks;
    private boolean watching;
    private @Nullable SelectionKey datagramKey;

    Watch(TcpLink link, LinkWriter writer, SocketChannel channel, Caretaker caretaker) throws IOException {
        this.link = link;
        this.writer = writer;
        this.caretaker = caretaker;
        key = caretaker.register(channel);
        key.attach(this);
    }

    /** Notes that a thread of the federate took bytes from the socket. */
    void federateRead() {
        if (!federateReads) {
            federateReads = true;
        }
        startTicking();
    }

    /** Makes sure that the caretaker attends to the writer's backlog. */
    void alert() {
        startTicking();
        Backlog backlog = writer.backlog();
        if (backlog == Backlog.BLOCKED) {
            caretaker.execute(this::updateInterest);
        } else if (backlog == Backlog.BATCHED) {
            caretaker.hurry();
        }
    }

    /** Watches a UDP socket whenever it watches the stream. */
    void attendTo(DatagramChannel datagrams) throws IOException {
        SelectionKey added = caretaker.register(datagrams);
        added.attach(this);
        caretaker.execute(() -> {
            datagramKey = added;
            updateInterest();
        });
    }

    /** Lets go of a closed socket, which the system frees only once the caretaker's selector has seen it closed. */
    void release() {
        caretaker.execute(key::cancel);
    }

    /** Serves a socket that is ready, on the caretaker's thread. */
    void onReady(SelectionKey readyKey) {
        try {
            int ready = readyKey.readyOps();
            if ((ready & SelectionKey.OP_WRITE) != 0) {
                writer.write();
            }
            if ((ready & SelectionKey.OP_READ) != 0 && (federateReads || link.isLed())) {
                standBack();
                startTicking();
            } else if ((ready & SelectionKey.OP_READ) != 0) {
                link.noteReady(readyKey);
                link.readUnled();
            }
            updateInterest();
        } catch (RuntimeException | Error failure) {
            link.fail(failure);
        }
    }

    /** Looks in on the link, on the caretaker's thread, and tells whether it needs the next tick too. */
    boolean tick(long nowNs) {
        try {
            if (federateReads) {
                federateReads = false;
                standBack();
            } else if (!watching) {
                watching = ++quietTicks >= PATIENCE_TICKS || !link.isLed();
            }
            boolean batching = writer.tick(nowNs);
            if (batching) {
                caretaker.stayHurried();
            }
            updateInterest();
            return key.isValid() && (batching || !watching || !stopTicking());
        } catch (RuntimeException | Error failure) {
            link.fail(failure);
            return false;
        }
    }

    private void standBack() {
        watching = false;
        quietTicks = 0;
    }

    private void startTicking() {
        if (!ticking.get() && ticking.compareAndSet(false, true)) {
            caretaker.enlist(this);
        }
    }

    /** Fails if a thread brought work just now, and relied on the ticks going on. */
    private boolean stopTicking() {
        ticking.set(false);
        boolean needed = federateReads || writer.backlog().isWaiting();
        return !needed || !ticking.compareAndSet(false, true);
    }

    private void updateInterest() {
        int reading = watching ? SelectionKey.OP_READ : 0;
        try {
            key.interestOps(writer.backlog() == Backlog.BLOCKED ? reading | SelectionKey.OP_WRITE : reading);
            if (datagramKey != null) {
                datagramKey.interestOps(reading);
            }
        } catch (CancelledKeyException closed) {
            standBack();
        }
    }
}
