package org.ordo.net.tcp;

import java.io.IOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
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

    /** The longest that the next tick is expected to take. */
    private static final long TICK_NS = TimeUnit.MILLISECONDS.toNanos(Caretaker.TICK_MS + 1);

    private final TcpLink link;
    private final LinkWriter writer;
    private final Caretaker caretaker;
    private final SelectionKey key;
    private final AtomicBoolean ticking = new AtomicBoolean();
    private volatile boolean federateReads;

    /** Whether the leader sleeps without a limit, and relies on a tick to wake it before the deadline. */
    private volatile boolean alarmSet;

    private volatile long deadlineNs;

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

    /** Promises to wake the leader within so long, if the link is busy enough to be ticked and a tick comes in time. */
    boolean wakeBefore(long leftNs) {
        if (leftNs <= TICK_NS || !ticking.get()) {
            return false;
        }
        deadlineNs = System.nanoTime() + leftNs;
        alarmSet = true;
        // The last tick may have missed the alarm.
        return ticking.get();
    }

    void leaderAwake() {
        if (alarmSet) {
            alarmSet = false;
        }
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
            boolean again = key.isValid() && (batching || !watching || !stopTicking());
            if (alarmSet && (!again || deadlineNs - nowNs <= TICK_NS)) {
                // It sleeps on with a limit of its own.
                link.signal();
            }
            return again;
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
