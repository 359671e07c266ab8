package org.ordo.lrc.core;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.Retraction;

/**
 * Retraction outside timestamp order. No time says when such an event can no longer be retracted, so each side
 * remembers a fixed number of them.
 */
final class EventRetractions {
    static final int REMEMBERED = 65_536;

    private final Set<Retraction> sent = new LinkedHashSet<>();
    private final Set<Retraction> delivered = new LinkedHashSet<>();
    private final Set<Retraction> retracted = new LinkedHashSet<>();

    static Retraction key(int sender, long serial) {
        return Retraction.newBuilder().setSender(sender).setSerial(serial).build();
    }

    void sent(Retraction event) {
        remember(sent, event);
    }

    /** Tells whether this is one of the federate's own retractable events, which it then no longer is. */
    boolean takeSent(Retraction event) {
        return sent.remove(event);
    }

    /** Hears of a retraction ahead of its turn, so that an event still in the LRC is never delivered. */
    void suppress(Retraction event) {
        remember(retracted, event);
    }

    /** Hears of a retraction in its turn, and tells whether the federate has had the event. */
    boolean retract(Retraction event) {
        suppress(event);
        return delivered.remove(event);
    }

    boolean isRetracted(DataFrame message) {
        return !retracted.isEmpty() && retracted.contains(key(message.sender(), message.serial()));
    }

    /** Tells whether a message is still to be delivered, and then counts it as delivered. */
    boolean admit(DataFrame message) {
        if (message.serial() == 0 || message.isSentInTimestampOrder()) {
            return true;
        }
        if (isRetracted(message)) {
            return false;
        }
        remember(delivered, key(message.sender(), message.serial()));
        return true;
    }

    void save(LrcState.Builder saved) {
        saved.addAllSentEvents(sent).addAllDeliveredEvents(delivered).addAllRetractedEvents(retracted);
    }

    void restore(LrcState saved) {
        sent.addAll(saved.getSentEventsList());
        delivered.addAll(saved.getDeliveredEventsList());
        retracted.addAll(saved.getRetractedEventsList());
    }

    private static void remember(Set<Retraction> events, Retraction event) {
        if (events.add(event) && events.size() > REMEMBERED) {
            events.remove(events.iterator().next());
        }
    }
}
