package org.ordo.api;

/**
 * How a message is transported and ordered. The constants are the seven built-in categories; a plugged-in one is named
 * by its transportation type.
 */
public record Category(String name) {
    /** I, BRec: may be lost; delivered on arrival. */
    public static final Category BEST_EFFORT = new Category("bestEffort");
    /** II, RRec: once, in each sender's order. */
    public static final Category RELIABLE = new Category("reliable");
    /** III, BP: may be lost; of what has arrived, the lowest timestamp first. */
    public static final Category PRIORITY = new Category("priority");
    /** IV, RTS: timestamp order, never in the federate's past. */
    public static final Category TIMESTAMP = new Category("timestamp");
    /** V, RCO: happens-before order. */
    public static final Category CAUSAL = new Category("causal");
    /** VI, ERO: on arrival and once, with its direct cause brought along. */
    public static final Category ERO = new Category("ero");
    /** VII, RCTO: causal, and in the same order at every federate. */
    public static final Category CAUSAL_TOTAL = new Category("causalTotal");

    /** Refuses null. Whether the category exists shows when it is used. */
    public Category {
        if (name == null) {
            throw new IllegalArgumentException("The name of the category is null.");
        }
    }
}
