package org.ordo.fom;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Directed interaction classes by object class. What holds for an object class holds for its subclasses. */
public final class DirectedTable {
    private final Map<Integer, HandleSet> byClass = new LinkedHashMap<>();

    /** Gives the entries, none of which is empty. */
    public Map<Integer, HandleSet> byClass() {
        return Collections.unmodifiableMap(byClass);
    }

    public void add(int objectClass, HandleSet interactionClasses) {
        if (!interactionClasses.isEmpty()) {
            byClass.merge(objectClass, interactionClasses, HandleSet::union);
        }
    }

    public void remove(int objectClass, HandleSet interactionClasses) {
        byClass.computeIfPresent(objectClass, (same, before) -> {
            HandleSet left = before.minus(interactionClasses);
            return left.isEmpty() ? null : left;
        });
    }

    /** Gives those entered for this very class. */
    public HandleSet at(int objectClass) {
        return byClass.getOrDefault(objectClass, HandleSet.EMPTY);
    }

    /** Gives those that apply to an instance which is known as this class. */
    public HandleSet forInstanceOf(ObjectClass knownClass) {
        HandleSet all = HandleSet.EMPTY;
        for (ObjectClass each = knownClass; each != null && !byClass.isEmpty(); each = each.parent()) {
            all = all.union(at(each.handle()));
        }
        return all;
    }

    /** Whether any object class has the interaction class. */
    public boolean has(int interactionClass) {
        for (HandleSet each : byClass.values()) {
            if (each.contains(interactionClass)) {
                return true;
            }
        }
        return false;
    }
}
