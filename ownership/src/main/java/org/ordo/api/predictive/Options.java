package org.ordo.api.predictive;

import java.util.function.LongSupplier;

/** What the federate chose when it built the library. */
record Options(
        PredictiveOwnership.Strategy strategy,
        LongSupplier clockNs,
        PredictiveOwnership.Listener listener,
        boolean pathLocking,
        long marginNs) {}
