package org.ordo.sim;

/** The five advance requests. */
enum Mode {
    ADVANCE,
    ADVANCE_AVAILABLE,
    NEXT,
    NEXT_AVAILABLE,
    FLUSH;

    /** Whether the grant rules out further messages at the granted time. */
    boolean isPlain() {
        return this == ADVANCE || this == NEXT;
    }
}
