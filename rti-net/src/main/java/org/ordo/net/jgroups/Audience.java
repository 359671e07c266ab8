package org.ordo.net.jgroups;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.ordo.net.io.Worker;
import org.ordo.net.mesh.Packets;
import org.ordo.net.wire.Quoted;
import org.slf4j.LoggerFactory;

/**
 * Finds out which stations hear this member's multicasts, and takes those of the others. A sender calls until a station
 * answers; only then does it keep messages for that station, and invites it to listen from a given number on.
 */
final class Audience {
    static final byte RELIABLE = 1;
    static final byte LOSSY = 2;
    private static final byte INVITATION = 3;
    private static final byte ANSWER = 4;

    /** In place of a number, in a first call. */
    private static final long CALL = -1;

    private static final long FIRST_RETRY_NS = TimeUnit.MILLISECONDS.toNanos(20);
    /** The wait between tries doubles this many times. */
    private static final int PATIENCE_TRIES = 7;

    private static final class Guest {
        final Station station;
        long lastMissed = CALL;
        int tries;

        Guest(Station station) {
            this.station = station;
        }
    }

    private record Subscription(Route route, long lastMissed, Arrivals.Sequence sequence) {}

    private final Group group;
    private final Worker sender;
    private final Arrivals arrivals;
    private final byte[] ownAddress;
    /** It belongs to the sending thread. */
    private final Map<Route, Guest> guests = new HashMap<>();

    private final Map<Long, Subscription> subscriptions = new ConcurrentHashMap<>();

    Audience(Group group, Worker sender, Arrivals arrivals, Contact self) {
        this.group = group;
        this.sender = sender;
        this.arrivals = arrivals;
        ownAddress = self.encode();
    }

    void meet(Station station) {
        sender.schedule(0, () -> {
            Guest guest = new Guest(station);
            guests.put(station.route(), guest);
            group.locate(station.contact());
            keepInviting(guest);
        });
    }

    void part(Station station) {
        long id = station.contact().id();
        sender.schedule(0, () -> {
            guests.remove(station.route());
            group.retransmitter().removeListener(group.member(id));
        });
    }

    void forget(long senderId) {
        subscriptions.remove(senderId);
        group.stopListeningTo(senderId);
    }

    void take(long senderId, ByteBuffer message) {
        try {
            byte kind = message.get();
            Subscription subscription = subscriptions.get(senderId);
            if (kind == INVITATION) {
                answer(Route.read(message), message.getLong(), message);
            } else if (kind == ANSWER) {
                Route route = Route.read(message);
                long lastMissed = message.getLong();
                sender.schedule(0, () -> onAnswer(route, lastMissed));
            } else if (subscription != null) {
                while (message.hasRemaining()) {
                    takeOwnCopy(message, subscription, kind == LOSSY);
                }
            }
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            LoggerFactory.getLogger(Audience.class).debug("Ignoring a malformed multicast", malformed);
        }
    }

    private void keepInviting(Guest guest) {
        if (guest.station.isParted() || guest.station.hearsMulticast()) {
            return;
        }
        if (++guest.tries == PATIENCE_TRIES) {
            guest.lastMissed = CALL;
            group.retransmitter()
                    .removeListener(group.member(guest.station.contact().id()));
            LoggerFactory.getLogger(Audience.class)
                    .info(
                            "Federate {} answers no multicast; until it does, it is sent to by TCP.",
                            Quoted.of(guest.station.federateName()));
        }
        invite(guest);
        sender.schedule(FIRST_RETRY_NS << Math.min(guest.tries - 1, PATIENCE_TRIES), () -> keepInviting(guest));
    }

    private void invite(Guest guest) {
        group.send(
                null, note(INVITATION, guest.station.route(), guest.lastMissed).put(ownAddress), false);
    }

    private void onAnswer(Route route, long lastMissed) {
        Guest guest = guests.get(route);
        if (guest == null || guest.lastMissed != lastMissed) {
            return;
        }
        if (lastMissed == CALL) {
            guest.lastMissed = group.retransmitter().addListener(group.member(route.receiver()));
            guest.tries = 0;
            invite(guest);
        } else {
            guest.station.confirmMulticast();
        }
    }

    private void answer(Route route, long lastMissed, ByteBuffer address) {
        byte[] encoded = new byte[address.remaining()];
        address.get(encoded);
        Contact contact = Contact.decode(encoded);
        if (contact == null || !arrivals.leadsHere(route)) {
            return;
        }
        group.locate(contact);
        Subscription old = subscriptions.get(route.sender());
        boolean news = old == null
                || lastMissed > old.lastMissed()
                || route.station() > old.route().station();
        if (lastMissed != CALL && news) {
            subscriptions.put(route.sender(), new Subscription(route, lastMissed, arrivals.sequence(route)));
            group.retransmitter().listenTo(group.member(route.sender()), lastMissed);
        }
        group.send(group.member(route.sender()), note(ANSWER, route, lastMissed), false);
    }

    private ByteBuffer note(byte kind, Route route, long lastMissed) {
        ByteBuffer note = ByteBuffer.allocate(1 + Route.BYTES + Long.BYTES + ownAddress.length);
        return route.write(note.put(kind)).putLong(lastMissed);
    }

    private void takeOwnCopy(ByteBuffer message, Subscription subscription, boolean lossy) {
        Packet packet = SharedPacket.read(message, subscription.route().station());
        if (packet != null && lossy) {
            arrivals.deliver(Packets.join(packet.head, packet.body));
        } else if (packet != null) {
            subscription.sequence().add(packet.number, Packets.join(packet.head, packet.body));
        }
    }
}
