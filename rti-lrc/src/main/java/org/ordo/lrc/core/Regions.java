package org.ordo.lrc.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.map.LRUMap;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Dimension;
import org.ordo.fom.Extents;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.fom.Range;
import org.ordo.net.wire.DimensionRange;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.LrcState;
import org.ordo.net.wire.RegionDimensions;
import org.ordo.net.wire.RegionList;
import org.ordo.net.wire.RegionRanges;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SavedOwnRegion;

/** The federate's regions, with the ranges that it has set (9.2-9.4, 10.28-10.30), and those conveyed to it. */
public final class Regions {
    /** A conveyed region stays readable until this many others have been conveyed. */
    private static final int CONVEYED_KEPT = 4096;

    private final Uplink uplink;
    private final Model model;
    private final Map<Long, Specification> own = new LinkedHashMap<>();
    private @Nullable Map<Long, Specification> conveyed;

    private static final class Specification {
        final HandleSet dimensions;
        final Map<Integer, Range> ranges = new TreeMap<>();
        boolean committed;
        Map<Integer, Range> committedRanges = Map.of();

        Specification(List<Integer> dimensions, RegionRanges known) {
            this.dimensions = HandleSet.of(dimensions);
            ranges.putAll(extent(known));
        }

        void commit() {
            committed = true;
            committedRanges = Map.copyOf(ranges);
        }
    }

    Regions(Uplink uplink, Model model) {
        this.uplink = uplink;
        this.model = model;
    }

    public long create(HandleSet dimensions) {
        long handle = uplink.call(Request.newBuilder()
                        .setCreateRegion(RegionDimensions.newBuilder().addAllDimensions(dimensions.toList())))
                .getHandle();
        own.put(handle, new Specification(dimensions.toList(), RegionRanges.getDefaultInstance()));
        return handle;
    }

    public void commit(List<Long> handles) {
        RegionList.Builder list = RegionList.newBuilder();
        handles.forEach(handle -> list.addRegions(toWire(handle, own(handle).ranges)));
        uplink.call(Request.newBuilder().setCommitRegions(list));
        handles.forEach(handle -> own(handle).commit());
    }

    public void delete(long handle) {
        uplink.call(Request.newBuilder().setDeleteRegion(handle));
        own.remove(handle);
    }

    public HandleSet dimensions(long handle) {
        return readable(handle).dimensions;
    }

    public Range range(long handle, int dimension) {
        Range range = having(readable(handle), dimension).ranges.get(dimension);
        if (range == null) {
            throw Fault.INVALID_REGION.because("Region " + handle + " has no range for "
                    + model.dimension(dimension).name() + " yet.");
        }
        return range;
    }

    public void setRange(long handle, int dimension, long lower, long upper) {
        Specification region = having(own(handle), dimension);
        Dimension axis = model.dimension(dimension);
        if (lower < 0 || lower >= upper || upper > axis.upperBound()) {
            throw Fault.INVALID_RANGE_BOUND.because("[" + lower + ", " + upper + ") is empty, or not within [0, "
                    + axis.upperBound() + "), the extent of " + axis.name() + ".");
        }
        region.ranges.put(dimension, new Range(lower, upper));
    }

    /** Checks regions for a send, which does not wait for the executive to do it. */
    RegionList forSending(List<Long> handles, InteractionClass sent) {
        RegionList.Builder list = RegionList.newBuilder();
        for (long handle : handles) {
            Specification region = own(handle);
            if (!region.committed) {
                throw Fault.INVALID_REGION.because("The ranges of region " + handle + " have never been committed.");
            }
            if (!region.dimensions.minus(sent.dimensions()).isEmpty()) {
                throw Fault.INVALID_REGION_CONTEXT.because(
                        "Region " + handle + " has a dimension that " + sent.name() + " lacks.");
            }
            list.addRegions(RegionRanges.newBuilder().setRegion(handle));
        }
        return list.build();
    }

    /** Whether one of the federate's regions, as last committed, overlaps one of a subscriber's. */
    boolean overlap(RegionList named, List<RegionRanges> subscribed, HandleSet dimensions) {
        return subscribed.stream()
                .map(Regions::extent)
                .anyMatch(theirs -> named.getRegionsList().stream()
                        .anyMatch(mine -> Extents.overlap(
                                own(mine.getRegion()).committedRanges, theirs, dimensions, model.current())));
    }

    /** Describes the federate's regions for a subscriber that has them conveyed. */
    RegionList realize(RegionList named, HandleSet dimensions) {
        RegionList.Builder list = RegionList.newBuilder();
        named.getRegionsList()
                .forEach(each -> list.addRegions(toWire(
                        each.getRegion(),
                        Extents.realize(own(each.getRegion()).committedRanges, dimensions, model.current()))));
        return list.build();
    }

    List<Long> keepConveyed(RegionList list) {
        if (conveyed == null) {
            conveyed = new LRUMap<>(CONVEYED_KEPT, 16);
        }
        for (RegionRanges each : list.getRegionsList()) {
            conveyed.put(
                    each.getRegion(),
                    new Specification(
                            each.getRangesList().stream()
                                    .map(DimensionRange::getDimension)
                                    .toList(),
                            each));
        }
        return list.getRegionsList().stream().map(RegionRanges::getRegion).toList();
    }

    void save(LrcState.Builder saved) {
        own.forEach((handle, region) -> saved.addRegions(SavedOwnRegion.newBuilder()
                .addAllDimensions(region.dimensions.toList())
                .setRanges(toWire(handle, region.ranges))
                .setCommittedRanges(toWire(handle, region.committedRanges))
                .setCommitted(region.committed)));
    }

    void restore(LrcState saved) {
        for (SavedOwnRegion each : saved.getRegionsList()) {
            Specification region = new Specification(each.getDimensionsList(), each.getRanges());
            region.committed = each.getCommitted();
            region.committedRanges = extent(each.getCommittedRanges());
            own.put(each.getRanges().getRegion(), region);
        }
    }

    private Specification readable(long handle) {
        Specification copy = conveyed == null ? null : conveyed.get(handle);
        return copy != null ? copy : own(handle);
    }

    private Specification own(long handle) {
        Specification region = own.get(handle);
        if (region == null) {
            // Only the executive can tell another federate's region from none at all, and it refuses either.
            uplink.call(Request.newBuilder()
                    .setCommitRegions(RegionList.newBuilder()
                            .addRegions(RegionRanges.newBuilder().setRegion(handle))));
            throw Fault.INVALID_REGION.because("This federate has no region " + handle + ".");
        }
        return region;
    }

    private static Specification having(Specification region, int dimension) {
        if (!region.dimensions.contains(dimension)) {
            throw Fault.REGION_DOES_NOT_CONTAIN_SPECIFIED_DIMENSION.because(
                    "The region was not created with dimension " + dimension + ".");
        }
        return region;
    }

    private static Map<Integer, Range> extent(RegionRanges wire) {
        Map<Integer, Range> ranges = new TreeMap<>();
        wire.getRangesList()
                .forEach(range -> ranges.put(range.getDimension(), new Range(range.getLower(), range.getUpper())));
        return ranges;
    }

    private static RegionRanges toWire(long handle, Map<Integer, Range> ranges) {
        RegionRanges.Builder wire = RegionRanges.newBuilder().setRegion(handle);
        new TreeMap<>(ranges)
                .forEach((dimension, range) -> wire.addRangesBuilder()
                        .setDimension(dimension)
                        .setLower(range.lower())
                        .setUpper(range.upper()));
        return wire.build();
    }
}
