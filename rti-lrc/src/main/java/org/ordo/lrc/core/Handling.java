package org.ordo.lrc.core;

import org.ordo.net.wire.SavedHandling;

/**
 * How an instance attribute or an interaction class is sent.
 *
 * @param changing whether a change of the transportation type waits for its confirmation
 */
record Handling(int transportation, boolean timestampOrder, boolean changing) {
    static Handling of(SavedHandling saved) {
        return new Handling(saved.getTransportation(), saved.getTimestampOrder(), saved.getChanging());
    }

    Handling withOrder(boolean timestamp) {
        return new Handling(transportation, timestamp, changing);
    }

    Handling beingChanged() {
        return new Handling(transportation, timestampOrder, true);
    }

    /** Completes a change, unless the federate has let go of the attribute or class since it asked. */
    Handling changedTo(int newTransportation) {
        return changing ? new Handling(newTransportation, timestampOrder, false) : this;
    }

    SavedHandling toSaved(int handle) {
        return SavedHandling.newBuilder()
                .setHandle(handle)
                .setTransportation(transportation)
                .setTimestampOrder(timestampOrder)
                .setChanging(changing)
                .build();
    }
}
