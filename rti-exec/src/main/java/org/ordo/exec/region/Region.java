package org.ordo.exec.region;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Range;
import org.ordo.net.wire.DimensionRange;
import org.ordo.net.wire.RegionRanges;

/** A region: a range for each of its dimensions, once they have been committed. */
public final class Region {
    private final long handle;
    private final int creator;
    private final HandleSet dimensions;
    private final Set<Long> objects = new LinkedHashSet<>();
    private Map<Integer, Range> ranges = Map.of();
    private boolean committed;

    Region(long handle, int creator, HandleSet dimensions) {
        this.handle = handle;
        this.creator = creator;
        this.dimensions = dimensions;
    }

    /** Makes a region that is in no table, to send one message with. */
    public static Region detached(long handle, int creator, Map<Integer, Range> ranges) {
        Region region = new Region(handle, creator, HandleSet.of(ranges.keySet()));
        region.commit(ranges);
        return region;
    }

    public long handle() {
        return handle;
    }

    public int creator() {
        return creator;
    }

    public HandleSet dimensions() {
        return dimensions;
    }

    public boolean isCommitted() {
        return committed;
    }

    /** Gives the object instances that use this region for updates. */
    public Set<Long> objects() {
        return objects;
    }

    public RegionRanges toWire() {
        return toWire(HandleSet.EMPTY, dimension -> null);
    }

    /** Describes this region as it acts for an attribute or an interaction class, default ranges included. */
    public RegionRanges realization(HandleSet available, ObjectModel model) {
        return toWire(available, dimension -> defaultRange(dimension, model));
    }

    /** Tests for overlap (9.1): at least one dimension in common, and overlapping ranges in all that are. */
    public boolean overlaps(Region other, HandleSet available, ObjectModel model) {
        boolean common = false;
        for (int i = 0; i < available.size(); i++) {
            Range mine = rangeOrDefault(available.get(i), model);
            Range theirs = other.rangeOrDefault(available.get(i), model);
            if (mine != null && theirs != null) {
                if (mine.lower() >= theirs.upper() || theirs.lower() >= mine.upper()) {
                    return false;
                }
                common = true;
            }
        }
        return common;
    }

    @Nullable
    Range range(int dimension) {
        return ranges.get(dimension);
    }

    void commit(Map<Integer, Range> newRanges) {
        ranges = newRanges;
        committed = true;
    }

    private RegionRanges toWire(HandleSet more, IntFunction<@Nullable Range> otherwise) {
        RegionRanges.Builder wire = RegionRanges.newBuilder().setRegion(handle);
        for (int dimension : dimensions.union(more).toArray()) {
            Range range = ranges.containsKey(dimension) ? ranges.get(dimension) : otherwise.apply(dimension);
            if (range != null) {
                wire.addRanges(DimensionRange.newBuilder()
                        .setDimension(dimension)
                        .setLower(range.lower())
                        .setUpper(range.upper()));
            }
        }
        return wire.build();
    }

    private @Nullable Range rangeOrDefault(int dimension, ObjectModel model) {
        Range range = ranges.get(dimension);
        return range != null ? range : defaultRange(dimension, model);
    }

    private static @Nullable Range defaultRange(int dimension, ObjectModel model) {
        return Objects.requireNonNull(model.dimension(dimension)).defaultRange();
    }
}
