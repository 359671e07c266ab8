package org.ordo.time.order;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one federate is handed the events of one category. Implementations are found by {@link ServiceLoader},
 * and each joined federate gets an instance of its own.
 *
 * <p>An order is a state machine: it is called by one thread at a time, and uses no socket, thread or clock. Events
 * from one sender arrive in the order in which they were sent; those of different senders race.
 */
public interface DeliveryOrder {
    /** Describes the category. It is asked before {@link #start}, too. */
    OrderTraits traits();

    /** Comes first, and once. */
    default void start(OrderContext context) {}

    /**
     * Hears that this federate sends an event, and gives the header for each destination that needs one.
     *
     * @param number grows with each event of this federate, with gaps
     * @param payloads by destination, each cut to what that federate subscribes to; equal ones are the same array
     */
    default Map<Integer, byte[]> send(long number, SortedMap<Integer, byte[]> payloads) {
        return Map.of();
    }

    /** Takes an event. In the end the order either gives it out by {@link #next} or {@link Event#discard}s it. */
    void arrive(Event event);

    /** Gives the event that the federate is handed now, which has to be {@link Event#isDue}, or null. */
    @Nullable
    Event next();

    /** Hears that a federate has resigned or is lost. No further event comes from it, whatever it has sent. */
    default void left(int federate) {}

    /** Gives the whole state, held events included, for a federation save. Start it with a version. */
    byte[] save();

    /** Takes what {@link #save} gave, right after {@link #start}. */
    void restore(byte[] saved);
}
