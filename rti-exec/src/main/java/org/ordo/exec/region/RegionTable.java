package org.ordo.exec.region;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ordo.fom.Dimension;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectModel;
import org.ordo.fom.Range;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.RegionRanges;

/** A federation's regions. */
public final class RegionTable {
    private final Map<Long, Region> regions = new LinkedHashMap<>();
    private final RegionIndex index = new RegionIndex();

    /** Lets a subscription be matched without looking at other federates' regions. */
    private final Map<Integer, RegionIndex> byCreator = new HashMap<>();

    public Collection<Region> all() {
        return Collections.unmodifiableCollection(regions.values());
    }

    public Region create(long handle, int creator, HandleSet dimensions) {
        Region region = new Region(handle, creator, dimensions);
        regions.put(handle, region);
        return region;
    }

    public Region get(long handle) {
        Region region = regions.get(handle);
        if (region == null) {
            throw Fault.INVALID_REGION.because("There is no region " + handle + " in this federation.");
        }
        return region;
    }

    public Region createdBy(int federate, long handle) {
        Region region = get(handle);
        if (region.creator() != federate) {
            throw Fault.REGION_NOT_CREATED_BY_THIS_FEDERATE.because("Region " + handle + " is another federate's.");
        }
        return region;
    }

    /** Gives a federate's regions for use with an attribute or an interaction class. */
    public List<Region> usable(int federate, List<Long> handles, HandleSet available, String user) {
        List<Region> found = new ArrayList<>();
        for (long handle : handles) {
            Region region = createdBy(federate, handle);
            if (!region.isCommitted()) {
                throw Fault.INVALID_REGION.because("The ranges of region " + handle + " have never been committed.");
            }
            if (!region.dimensions().minus(available).isEmpty()) {
                throw Fault.INVALID_REGION_CONTEXT.because(
                        "Region " + handle + " has a dimension that the FOM does not give to " + user + ".");
            }
            found.add(region);
        }
        return found;
    }

    /** Reads the ranges that are to be committed to a region. */
    public static Map<Integer, Range> ranges(Region region, RegionRanges wire, ObjectModel model) {
        Map<Integer, Range> ranges = new HashMap<>();
        wire.getRangesList()
                .forEach(range -> ranges.put(range.getDimension(), new Range(range.getLower(), range.getUpper())));
        ranges.keySet().removeIf(dimension -> !region.dimensions().contains(dimension));
        for (int handle : region.dimensions().toArray()) {
            Dimension dimension = Objects.requireNonNull(model.dimension(handle));
            Range range = ranges.get(handle);
            if (range == null || range.lower() < 0 || range.lower() >= range.upper()) {
                throw Fault.INVALID_REGION.because("Region " + region.handle() + " has no range for dimension "
                        + dimension.name() + "; set one with setRangeBounds.");
            }
        }
        return ranges;
    }

    public void commit(Region region, Map<Integer, Range> ranges) {
        unindex(region);
        region.commit(ranges);
        index.add(region);
        byCreator.computeIfAbsent(region.creator(), none -> new RegionIndex()).add(region);
    }

    public void delete(Region region) {
        regions.remove(region.handle());
        unindex(region);
        byCreator.computeIfPresent(region.creator(), (creator, own) -> own.isEmpty() ? null : own);
    }

    /** Gives a superset of the regions that overlap this one, in whatever context. */
    public List<Region> near(Region region) {
        List<Region> found = new ArrayList<>();
        if (region.isCommitted()) {
            index.anyCandidate(region, candidate -> {
                found.add(candidate);
                return false;
            });
        }
        return found;
    }

    /** Visits those of the regions near a committed one that a federate has created, until one passes a test. */
    public boolean anyNear(Region region, int creator, Predicate<Region> test) {
        RegionIndex own = byCreator.get(creator);
        return own != null && own.anyCandidate(region, test);
    }

    private void unindex(Region region) {
        if (region.isCommitted()) {
            index.remove(region);
            Objects.requireNonNull(byCreator.get(region.creator())).remove(region);
        }
    }
}
