package org.ordo.ownership;

/** What one step of a transfer means for one federate and one attribute. */
public record OwnershipEvent(Kind kind, int federate, int attribute, Tag tag) {
    /** The kinds, in the order in which a federate must hear of them. */
    public enum Kind {
        /** The federate is no longer the owner. It caused that itself, so no callback follows. */
        DIVESTED,
        ACQUIRED,
        UNAVAILABLE,
        CANCELLATION_CONFIRMED,
        CONFIRMATION_REQUESTED,
        RELEASE_REQUESTED,
        OFFERED
    }
}
