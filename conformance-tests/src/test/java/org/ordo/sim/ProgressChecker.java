package org.ordo.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Every federate that stays has every request answered, and reaches its end. */
final class ProgressChecker {
    private ProgressChecker() {}

    static void check(History history) {
        List<String> stuck = new ArrayList<>();
        for (String federate : history.federates()) {
            Books books = history.replay(federate, (entry, before) -> {});
            ClockBook clock = books.clock;
            if (!books.left && (!books.finished || clock.isWaiting())) {
                stuck.add(federate + " at " + clock.time + " waits for "
                        + Objects.requireNonNullElse(clock.request, "a time role"));
            }
        }
        if (!stuck.isEmpty()) {
            throw new Violation(
                    history.entries().get(history.entries().size() - 1), "no progress, " + stuck + ", after");
        }
    }
}
