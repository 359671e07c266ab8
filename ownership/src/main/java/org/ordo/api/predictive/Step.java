package org.ordo.api.predictive;

import org.jspecify.annotations.Nullable;

/** A service to call for an attribute. Equal steps for attributes of one instance share a call. */
record Step(Kind kind, @Nullable Want want, Message.@Nullable Request winner) {
    enum Kind {
        ACQUIRE,
        BID,
        REVISE_BID,
        CANCEL_ACQUISITION,
        DIVEST_IF_WANTED,
        ENTRUST,
        DENY,
        OFFER,
        CONFIRM,
        CANCEL_OFFER
    }

    static Step of(Kind kind) {
        return new Step(kind, null, null);
    }
}
