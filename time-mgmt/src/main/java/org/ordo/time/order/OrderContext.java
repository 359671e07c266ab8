package org.ordo.time.order;

import org.jspecify.annotations.Nullable;

/** What a {@link DeliveryOrder} may ask of its federate's LRC. */
public interface OrderContext {
    /** Gives this federate's handle. Handles are small, positive and never given out twice. */
    int self();

    /** Gives a setting of the federate's designator, such as {@code ero.depth}; null when it is not set. */
    @Nullable
    String setting(String key);

    /**
     * Makes an event, with no header, of a payload for this federate that another has carried along. It is null when
     * the federate must not have it yet, as before its object's discovery; the sender's own copy is still to come.
     */
    @Nullable
    Event unpack(byte[] payload);

    /** Brings back a held event on a restore. */
    Event thaw(byte[] frozen);
}
