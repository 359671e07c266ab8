package org.ordo.api.predictive;

import java.util.OptionalLong;

/** The application's heuristic for when it will need some attributes. Every poll asks it, until they are in use. */
@FunctionalInterface
public interface Predictor {
    /** Gives the time of the need on the federate's clock, or nothing while no need is in sight. */
    OptionalLong predictNs(long nowNs);
}
