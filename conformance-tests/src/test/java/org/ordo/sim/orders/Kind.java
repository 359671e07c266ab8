package org.ordo.sim.orders;

import java.net.URL;
import org.ordo.api.Category;

/** The seven categories, as a FOM chooses them. */
enum Kind {
    BREC("HLAbestEffort", Category.BEST_EFFORT),
    RREC("HLAreliable", Category.RELIABLE),
    BP("OrdoPriority", Category.PRIORITY),
    RTS("HLAreliable", Category.TIMESTAMP),
    RCO("OrdoCausal", Category.CAUSAL),
    ERO("OrdoEro", Category.ERO),
    RCTO("OrdoCausalTotal", Category.CAUSAL_TOTAL);

    final String transportation;

    @SuppressWarnings("ImmutableEnumChecker") // A record of one string.
    final Category category;

    Kind(String transportation, Category category) {
        this.transportation = transportation;
        this.category = category;
    }

    boolean isReliable() {
        return this != BREC && this != BP;
    }

    URL fom() {
        return World.fom(transportation, this == RTS ? "TimeStamp" : "Receive");
    }
}
