package org.ordo.exec;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Member;

/** A session's place in a federation. The member in it changes with a restore, and is gone once it has resigned. */
final class Seat {
    private final Federation federation;
    private @Nullable Member member;

    Seat(Federation federation) {
        this.federation = federation;
    }

    Federation federation() {
        return federation;
    }

    boolean isTaken() {
        return member != null;
    }

    Member member() {
        return Objects.requireNonNull(member);
    }

    void assign(@Nullable Member next) {
        member = next;
    }
}
