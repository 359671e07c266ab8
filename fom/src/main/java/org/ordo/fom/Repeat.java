package org.ordo.fom;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that is declared a second time. What both declarations state must agree. */
record Repeat(String kind, String name, Origin earlier, Origin later) {
    /** Returns whichever is stated. */
    <T> @Nullable T agree(String property, @Nullable T before, @Nullable T now) throws FomException {
        if (before != null && now != null && !before.equals(now)) {
            throw conflict(property, before, now);
        }
        return before == null ? now : before;
    }

    /** The same, where empty stands for unstated. */
    String agreeText(String property, String before, String now) throws FomException {
        if (!before.isEmpty() && !now.isEmpty() && !before.equals(now)) {
            throw conflict(property, before, now);
        }
        return before.isEmpty() ? now : before;
    }

    FomException conflict(String property, Object before, Object now) {
        return conflict("has " + property + " " + now + " here, but " + before);
    }

    FomException conflict(String difference) {
        return later.inconsistent(kind + " " + name + " " + difference + " in " + earlier);
    }

    /** Before HLA 4, two lists of parts must have the same names unless one is empty. */
    void requireSameParts(String part, Set<String> before, Set<String> now) throws FomException {
        if (before.isEmpty() || now.isEmpty()) {
            return;
        }
        String rule = "; before HLA 4, a repeated " + kind + " must be identical or empty";
        for (String added : now) {
            if (!before.contains(added)) {
                throw later.inconsistent(
                        kind + " " + name + " has " + part + " " + added + " here, but not in " + earlier + rule);
            }
        }
        for (String lacking : before) {
            if (!now.contains(lacking)) {
                throw later.inconsistent(
                        kind + " " + name + " lacks " + part + " " + lacking + ", which it has in " + earlier + rule);
            }
        }
    }
}
