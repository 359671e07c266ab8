package org.ordo.time.order;

import org.jspecify.annotations.Nullable;
import org.ordo.time.Time;

/** An attribute update or an interaction that has reached a federate and has not been handed to it. */
public interface Event {
    /** Gives the handle of the federate that generated it. */
    int sender();

    /** Gives the number that it had in {@link DeliveryOrder#send}; 0 when relayed. */
    long number();

    @Nullable
    Time time();

    /** Gives what the sender's order wrote for this federate; empty when it wrote nothing. Not to be changed. */
    byte[] header();

    /** Gives this federate's payload, as {@link DeliveryOrder#send} had it. Not to be changed. */
    byte[] payload();

    /** Whether it came through the executive, whose order is causal and the same for all. It has no header then. */
    boolean isRelayed();

    /** Whether the subscriber has chosen a weaker category, so that it is not to wait for other events. */
    boolean isUrgent();

    /**
     * Whether the federate may be handed it now. It may not while its time lies beyond the requested one, or while an
     * earlier owner's update of the same attribute is still held.
     */
    boolean isDue();

    /** Whether it is not due because of its time, so that no event of this order with a later time is due either. */
    default boolean isEarly() {
        return false;
    }

    /** Drops it, as a duplicate or by the category's rules. */
    void discard();

    /** Encodes it for {@link OrderContext#thaw}. */
    byte[] freeze();
}
