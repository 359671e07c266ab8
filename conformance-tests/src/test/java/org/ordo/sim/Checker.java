package org.ordo.sim;

import java.util.function.Consumer;

/** The promises that every run has to keep. Each is judged from the history alone, with books of its own. */
enum Checker {
    PAST(PastChecker::check),
    ORDER(OrderChecker::check),
    GRANTS(GrantChecker::check),
    DELIVERY(DeliveryChecker::check),
    LOSS(LossChecker::check),
    SCOPE(ScopeChecker::check),
    LIFE_CYCLE(LifeCycleChecker::check),
    OWNERSHIP(OwnershipChecker::check),
    PROGRESS(ProgressChecker::check);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
    private final Consumer<History> check;

    Checker(Consumer<History> check) {
        this.check = check;
    }

    /** Throws the first {@link Violation}. */
    void check(History history) {
        check.accept(history);
    }
}
