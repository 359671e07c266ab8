package org.ordo.net.tcp;

import io.netty.channel.Channel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows which loop owns a peer's channel and state, and hands both over to another. In transit nobody owns them. */
@SuppressWarnings("FutureReturnValueIgnored") // Adding a listener returns the future that it listens to.
final class Residence {
    private final Channel channel;
    private final Runnable beforeFlush;
    private final List<Runnable> postponed = new ArrayList<>();
    private volatile @Nullable Outbox outbox;
    private boolean channelAbandoned;

    Residence(Channel channel, Loop loop, Runnable beforeFlush) {
        this.beforeFlush = beforeFlush;
        this.channel = channel;
        outbox = new Outbox(channel, loop, beforeFlush);
    }

    /** Returns the peer's outbox to the thread that owns the peer, and null to any other. */
    @Nullable
    Outbox ownedOutbox() {
        Outbox present = outbox;
        return present != null && present.loop().events().inEventLoop() ? present : null;
    }

    /** Runs a task later, on the loop that owns the peer by then. Any thread may call. */
    synchronized void execute(Runnable task) {
        Outbox present = outbox;
        if (present == null) {
            postponed.add(task);
        } else {
            present.loop().execute(() -> runIfOwner(task));
        }
    }

    void flush() {
        Outbox owned = ownedOutbox();
        if (owned != null) {
            owned.flush();
        }
    }

    /** Leaves the channel on its present loop from now on. */
    void abandonChannel() {
        channelAbandoned = true;
    }

    /** Moves to a loop and runs a task there. Only the owner may call. */
    void move(Loop target, Runnable arrived) {
        if (target.events().inEventLoop()) {
            arrived.run();
            return;
        }
        // The old loop may keep the old outbox on its lists, where it stays empty.
        flush();
        outbox = null;
        if (channelAbandoned) {
            target.execute(() -> settle(target, arrived));
        } else {
            channel.deregister().addListener(left -> target.execute(() -> register(target, arrived)));
        }
    }

    private void runIfOwner(Runnable task) {
        if (ownedOutbox() == null) {
            execute(task);
        } else {
            task.run();
        }
    }

    private void register(Loop target, Runnable arrived) {
        if (!channel.isOpen()) {
            settle(target, arrived);
            return;
        }
        target.events().register(channel).addListener(registered -> {
            if (registered.isSuccess()) {
                // Bytes that the socket had no room for need the new selector's attention.
                channel.flush();
            }
            settle(target, arrived);
        });
    }

    private void settle(Loop target, Runnable arrived) {
        synchronized (this) {
            outbox = new Outbox(channel, target, beforeFlush);
            postponed.forEach(this::execute);
            postponed.clear();
        }
        arrived.run();
    }
}
