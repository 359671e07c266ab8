package org.ordo.exec.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.region.Region;
import org.ordo.exec.region.RegionTable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectModel;

/** One federate's subscription to a class attribute or an interaction class, region by region. */
public final class Subscription {
    /** Stands for the default region, which overlaps every other. */
    public static final long DEFAULT_REGION = 0;

    /** Up to this many regions are tested one by one; more go through the index. */
    private static final int FEW_REGIONS = 8;

    private final Map<Long, Terms> byRegion = new LinkedHashMap<>(2);

    public Map<Long, Terms> byRegion() {
        return byRegion;
    }

    public boolean isActive() {
        return byRegion.values().stream().anyMatch(Terms::active);
    }

    /** Gives the terms on which an update with these regions (none: the default region) is wanted, or null. */
    public @Nullable Terms match(Collection<Region> updateRegions, HandleSet dimensions, FederationState state) {
        ObjectModel model = state.model();
        Terms found = byRegion.get(DEFAULT_REGION);
        if (updateRegions.isEmpty()) {
            for (Iterator<Terms> all = byRegion.values().iterator(); all.hasNext() && !Terms.PLAIN.equals(found); ) {
                found = all.next().or(found, model);
            }
            return found;
        }
        for (Region update : updateRegions) {
            for (Region region : regionsNear(update, state.regions())) {
                Terms terms = byRegion.get(region.handle());
                if (terms != null && update.overlaps(region, dimensions, model)) {
                    found = terms.or(found, model);
                }
            }
        }
        return found;
    }

    private List<Region> regionsNear(Region update, RegionTable regions) {
        if (byRegion.size() > FEW_REGIONS) {
            return regions.near(update);
        }
        List<Region> own = new ArrayList<>(byRegion.size());
        for (long handle : byRegion.keySet()) {
            if (handle != DEFAULT_REGION) {
                own.add(regions.get(handle));
            }
        }
        return own;
    }
}
