package org.ordo.net.jgroups;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;

/** The receiving side of a mesh: it knows which routes lead here, and hands packets to the LRC. */
final class Arrivals {
    private final long secret;
    private final long id;
    private final Consumer<byte[]> receiver;
    private final Map<Route, Sequence> sequences = new ConcurrentHashMap<>();
    private final Runnable onArrival;
    private volatile boolean closed;

    /** Restores the order of one route's packets, of which some come by multicast and others by TCP. */
    final class Sequence {
        private final Map<Integer, byte[]> early = new HashMap<>();
        private int next;
        private boolean delivering;
        private boolean claimed;
        /** The number of the next packet by UDP. It belongs to the thread that reads datagrams. */
        private long nextLossy;

        /** Tells whether a connection is the route's first. A sender makes only one, so a second is a recording. */
        synchronized boolean claim() {
            boolean first = !claimed;
            claimed = true;
            return first;
        }

        void add(int number, byte[] packet) {
            synchronized (this) {
                early.put(number, packet);
                if (delivering) {
                    return;
                }
                delivering = true;
            }
            for (byte[] due = takeDue(); due != null; due = takeDue()) {
                deliver(due);
            }
        }

        /** Tells how many lossy packets before this one are missing; negative if it was overtaken or came before. */
        long skipToLossy(long number) {
            long missing = number - nextLossy;
            nextLossy = Math.max(nextLossy, number + 1);
            return missing;
        }

        private synchronized byte @Nullable [] takeDue() {
            byte[] due = early.remove(next);
            delivering = due != null;
            next += delivering ? 1 : 0;
            return due;
        }
    }

    Arrivals(long secret, long id, Consumer<byte[]> receiver, Runnable onArrival) {
        this.secret = secret;
        this.id = id;
        this.receiver = receiver;
        this.onArrival = onArrival;
    }

    boolean leadsHere(Route route) {
        return route.secret() == secret && route.receiver() == id;
    }

    Sequence sequence(Route route) {
        return sequences.computeIfAbsent(route, first -> new Sequence());
    }

    void forget(long sender) {
        sequences.keySet().removeIf(route -> route.sender() == sender);
    }

    void deliver(byte[] packet) {
        if (!closed) {
            onArrival.run();
            Worker.guard(() -> receiver.accept(packet));
        }
    }

    void close() {
        closed = true;
    }
}
