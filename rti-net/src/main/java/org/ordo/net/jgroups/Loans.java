package org.ordo.net.jgroups;

import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;

/**
 * Lends busy connections to a federate's thread that waits for callbacks, so that a packet wakes that thread and no
 * other. A connection returns to the switchboard once the federate has not read it for a while.
 */
final class Loans {
    private static final long PERIOD_NS = 10_000_000;

    private final Worker timer;
    private final Map<Inbound, Loan> lent = new ConcurrentHashMap<>();
    private final AtomicBoolean reviewing = new AtomicBoolean();
    private volatile @Nullable Borrower borrower;

    /** The selector that the federate's thread sleeps on, and whether it does so now. */
    private record Borrower(Selector selector, BooleanSupplier asleep) {}

    /** As the attachment of its key, it is run when the connection is readable. */
    private static final class Loan implements Runnable {
        final Inbound connection;
        final SelectionKey key;
        volatile boolean used = true;

        Loan(Inbound connection, SelectionKey key) {
            this.connection = connection;
            this.key = key;
        }

        @Override
        public void run() {
            used |= connection.readAvailable();
        }
    }

    Loans(Worker timer) {
        this.timer = timer;
    }

    void offerTo(Selector selector, BooleanSupplier asleep) {
        borrower = new Borrower(selector, asleep);
    }

    /** Hears that the switchboard is about to read a connection, so long after it last did. */
    void consider(Inbound connection, long sinceNs) {
        Borrower to = borrower;
        if (to == null
                || sinceNs > PERIOD_NS
                || lent.containsKey(connection)
                || !to.asleep().getAsBoolean()) {
            return;
        }
        try {
            Loan loan = new Loan(connection, connection.socket().register(to.selector(), 0));
            loan.key.attach(loan);
            loan.key.interestOps(SelectionKey.OP_READ);
            connection.clearSelectionKey(SelectionKey.OP_READ);
            lent.put(connection, loan);
            // A selector takes new keys only between two sleeps.
            to.selector().wakeup();
        } catch (ClosedChannelException | ClosedSelectorException | CancelledKeyException ended) {
            return;
        }
        reviewLater();
    }

    /** Reads what has arrived, for a thread that only polls. */
    void poll() {
        if (!lent.isEmpty()) {
            lent.values().forEach(Loan::run);
        }
    }

    private void reviewLater() {
        if (reviewing.compareAndSet(false, true)) {
            timer.schedule(PERIOD_NS, this::review);
        }
    }

    private void review() {
        for (Loan loan : lent.values()) {
            if (!loan.used) {
                recall(loan);
            }
            loan.used = false;
        }
        reviewing.set(false);
        if (!lent.isEmpty()) {
            reviewLater();
        }
    }

    private void recall(Loan loan) {
        try {
            loan.key.interestOps(0);
        } catch (CancelledKeyException ignored) {
            // The connection or the federate's link has closed.
        }
        lent.remove(loan.connection);
        loan.connection.returnToSwitchboard();
    }
}
