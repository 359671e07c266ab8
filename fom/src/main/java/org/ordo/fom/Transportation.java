package org.ordo.fom;

/** A transportation type. Handles 3 to 15 are reserved for Ordo's own. */
public record Transportation(int handle, String name, boolean reliable) implements Named {
    public static final int RELIABLE = 1;
    public static final int BEST_EFFORT = 2;
}
