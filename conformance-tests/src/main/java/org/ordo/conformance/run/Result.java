package org.ordo.conformance.run;

import org.ordo.conformance.Case;
import org.ordo.conformance.Outcome;

/** A scenario and how it ended. */
public record Result(Case scenario, Outcome outcome) {
    public boolean is(Outcome.Status status) {
        return outcome.status() == status;
    }
}
