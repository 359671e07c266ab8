package org.ordo.fom;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A subscriber's choice of category for each class: a transportation handle, or timestamp order. */
public final class Choices {
    /** Stands for no choice: messages are delivered as they were sent. */
    public static final int NONE = 0;

    private final Map<Integer, Integer> byClass = new TreeMap<>();

    /** Ranks the categories by what they promise. A plug-in counts as stronger than ERO and weaker than causal. */
    public static int strength(int choice) {
        return switch (choice) {
            case NONE, Transportation.BEST_EFFORT -> 0;
            case Transportation.PRIORITY -> 1;
            case Transportation.RELIABLE -> 2;
            case Transportation.ERO -> 3;
            case Transportation.CAUSAL -> 5;
            case Transportation.CAUSAL_TOTAL -> 6;
            case Transportation.TIMESTAMP_ORDER -> 7;
            default -> 4;
        };
    }

    public static boolean needsReliability(int choice) {
        return strength(choice) >= strength(Transportation.RELIABLE);
    }

    public boolean isEmpty() {
        return byClass.isEmpty();
    }

    public Map<Integer, Integer> byClass() {
        return Collections.unmodifiableMap(byClass);
    }

    public void set(int classHandle, int choice) {
        if (choice == NONE) {
            byClass.remove(classHandle);
        } else {
            byClass.put(classHandle, choice);
        }
    }

    /** Gives the choice for a class, which is that of its closest superclass with one. */
    public int of(ObjectClass objectClass) {
        ObjectClass parent = objectClass.parent();
        return byClass.getOrDefault(objectClass.handle(), parent == null ? NONE : of(parent));
    }

    public int of(InteractionClass interactionClass) {
        InteractionClass parent = interactionClass.parent();
        return byClass.getOrDefault(interactionClass.handle(), parent == null ? NONE : of(parent));
    }
}
