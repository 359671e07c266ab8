package org.ordo.lab.puck;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.PredictiveOwnership.Strategy;

/** The ways of getting the ball that are compared. */
enum Play {
    PULL(null),
    PUSH(null),
    PREDICTIVE_PULL(Strategy.PREDICTIVE_PULL),
    PULL_PUSH(Strategy.PULL_PUSH),
    ADAPTIVE(Strategy.ADAPTIVE),
    ARBITRATED(Strategy.ARBITRATED);

    /** Null for the plain ways. */
    final @Nullable Strategy strategy;

    Play(@Nullable Strategy strategy) {
        this.strategy = strategy;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
