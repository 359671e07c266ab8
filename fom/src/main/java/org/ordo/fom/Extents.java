package org.ordo.fom;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ranges of a region by dimension, as they act for an attribute or an interaction class (IEEE 1516.1, 9.1). */
public final class Extents {
    private Extents() {}

    /** Tests for at least one available dimension in common, and overlapping ranges in all that are. */
    public static boolean overlap(
            Map<Integer, Range> one, Map<Integer, Range> other, HandleSet available, ObjectModel model) {
        boolean common = false;
        for (int i = 0; i < available.size(); i++) {
            Range mine = rangeOrDefault(one, available.get(i), model);
            Range theirs = rangeOrDefault(other, available.get(i), model);
            if (mine != null && theirs != null) {
                if (mine.lower() >= theirs.upper() || theirs.lower() >= mine.upper()) {
                    return false;
                }
                common = true;
            }
        }
        return common;
    }

    /** Adds the default ranges of the available dimensions that a region does not name. */
    public static Map<Integer, Range> realize(Map<Integer, Range> ranges, HandleSet available, ObjectModel model) {
        Map<Integer, Range> realized = new TreeMap<>(ranges);
        available.stream()
                .forEach(dimension ->
                        realized.compute(dimension, (same, own) -> rangeOrDefault(ranges, dimension, model)));
        return realized;
    }

    private static @Nullable Range rangeOrDefault(Map<Integer, Range> ranges, int dimension, ObjectModel model) {
        Range range = ranges.get(dimension);
        return range != null
                ? range
                : Objects.requireNonNull(model.dimension(dimension)).defaultRange();
    }
}
