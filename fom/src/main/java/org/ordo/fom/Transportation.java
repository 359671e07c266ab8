package org.ordo.fom;

import java.util.List;

/** A transportation type. Handles 3 to 15 are reserved for Ordo's own, which every model has without declaring them. */
public record Transportation(int handle, String name, boolean reliable) implements Named {
    public static final int RELIABLE = 1;
    public static final int BEST_EFFORT = 2;
    public static final int PRIORITY = 3;
    public static final int CAUSAL = 4;
    public static final int ERO = 5;
    public static final int CAUSAL_TOTAL = 6;
    /** Not a transportation type: it stands for timestamp order where a subscriber chooses among the categories. */
    public static final int TIMESTAMP_ORDER = 15;

    static final List<Transportation> BUILT_IN = List.of(
            new Transportation(RELIABLE, Keywords.RELIABLE, true),
            new Transportation(BEST_EFFORT, Keywords.BEST_EFFORT, false),
            new Transportation(PRIORITY, "OrdoPriority", false),
            new Transportation(CAUSAL, "OrdoCausal", true),
            new Transportation(ERO, "OrdoEro", true),
            new Transportation(CAUSAL_TOTAL, "OrdoCausalTotal", true));
}
