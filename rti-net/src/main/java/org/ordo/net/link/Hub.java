package org.ordo.net.link;

import java.util.function.Supplier;

/** What a transport serves: the executive. */
@FunctionalInterface
public interface Hub {
    /**
     * Takes a new peer, which starts on a lane that no federation uses. Any thread may call.
     *
     * @param lanes makes a lane of the peer's transport, for a new federation
     */
    Receiver accept(Peer peer, Supplier<Lane> lanes);

    /** Hears that the transport is about to close every peer, and why. Any thread may call. */
    default void stop(String cause) {}
}
