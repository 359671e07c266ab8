package org.ordo.exec.region;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Extents;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Range;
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
        return toWire(ranges);
    }

    /** Describes this region as it acts for an attribute or an interaction class, default ranges included. */
    public RegionRanges realization(HandleSet available, ObjectModel model) {
        return toWire(Extents.realize(ranges, available, model));
    }

    /** Tests for overlap (9.1): at least one dimension in common, and overlapping ranges in all that are. */
    public boolean overlaps(Region other, HandleSet available, ObjectModel model) {
        return Extents.overlap(ranges, other.ranges, available, model);
    }

    @Nullable
    Range range(int dimension) {
        return ranges.get(dimension);
    }

    void commit(Map<Integer, Range> newRanges) {
        ranges = newRanges;
        committed = true;
    }

    private RegionRanges toWire(Map<Integer, Range> extent) {
        RegionRanges.Builder wire = RegionRanges.newBuilder().setRegion(handle);
        new TreeMap<>(extent)
                .forEach((dimension, range) -> wire.addRangesBuilder()
                        .setDimension(dimension)
                        .setLower(range.lower())
                        .setUpper(range.upper()));
        return wire.build();
    }
}
