package org.ordo.net.jgroups;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Another member, as one sends to it alone. Its connection is made when the first packet needs it. */
final class Station {
    private final Route route;
    private final Contact contact;
    private final String federateName;
    private final Switchboard switchboard;
    private final LossyPort lossyPort;
    private final AtomicLong dropped;
    private final AtomicInteger nextNumber = new AtomicInteger();
    private final AtomicBoolean batched = new AtomicBoolean();
    private @Nullable Outbound connection;
    private LossyPort.@Nullable Path datagrams;
    private boolean unreachable;
    private volatile boolean parted;
    private volatile boolean hearsMulticast;

    Station(
            Route route,
            Contact contact,
            String federateName,
            Switchboard switchboard,
            LossyPort lossyPort,
            AtomicLong dropped) {
        this.route = route;
        this.contact = contact;
        this.federateName = federateName;
        this.switchboard = switchboard;
        this.lossyPort = lossyPort;
        this.dropped = dropped;
    }

    Route route() {
        return route;
    }

    Contact contact() {
        return contact;
    }

    String federateName() {
        return federateName;
    }

    boolean isParted() {
        return parted;
    }

    boolean hearsMulticast() {
        return hearsMulticast;
    }

    void confirmMulticast() {
        hearsMulticast = true;
    }

    int takeNumber() {
        return nextNumber.getAndIncrement();
    }

    /** Notes that packets wait for a flush, and tells whether that is news. */
    boolean beginBatch() {
        return !batched.get() && batched.compareAndSet(false, true);
    }

    void endBatch() {
        batched.set(false);
        flush();
    }

    /** Queues a packet until the next flush, or until a batch is full. */
    synchronized void add(Packet packet, long nowNs) {
        if (packet.lossy && !parted) {
            datagrams = datagrams == null ? lossyPort.new Path(route, contact) : datagrams;
            if (datagrams.offer(packet, nowNs)) {
                return;
            }
        }
        if (connection == null && !unreachable && !parted) {
            connect();
        }
        if (connection != null) {
            connection.add(packet);
        } else if (packet.lossy) {
            dropped.incrementAndGet();
        }
    }

    synchronized boolean isBroken() {
        return unreachable || (connection != null && connection.isClosed());
    }

    synchronized void flush() {
        if (connection != null) {
            connection.drain();
        }
        if (datagrams != null) {
            datagrams.flush();
        }
    }

    /** Writes what the sockets take at once, and discards the rest. */
    synchronized void part() {
        flush();
        parted = true;
        if (connection != null) {
            connection.close(false);
        }
        if (datagrams != null) {
            datagrams.close();
        }
    }

    private void connect() {
        try {
            connection = new Outbound(contact, route, switchboard, dropped);
        } catch (Exception failure) {
            unreachable = true;
            LoggerFactory.getLogger(Station.class).debug("There is no connection to {}", contact, failure);
        }
    }
}
