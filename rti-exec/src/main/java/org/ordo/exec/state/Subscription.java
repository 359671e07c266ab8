package org.ordo.exec.state;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.region.Region;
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
        for (Iterator<Region> all = updateRegions.iterator(); all.hasNext() && !Terms.PLAIN.equals(found); ) {
            found = match(all.next(), found, dimensions, state);
        }
        return found;
    }

    /** Stops at the first plain match, which no other can better: looking at all would square the cost of a move. */
    private @Nullable Terms match(Region update, @Nullable Terms before, HandleSet dimensions, FederationState state) {
        @Nullable Terms[] found = {before};
        Predicate<Region> settles = region -> {
            Terms terms = byRegion.get(region.handle());
            if (terms != null && update.overlaps(region, dimensions, state.model())) {
                found[0] = terms.or(found[0], state.model());
            }
            return Terms.PLAIN.equals(found[0]);
        };
        for (long handle : byRegion.keySet()) {
            if (handle == DEFAULT_REGION) {
                continue;
            }
            Region region = state.regions().get(handle);
            if (byRegion.size() > FEW_REGIONS) {
                // All of them have one creator.
                state.regions().anyNear(update, region.creator(), settles);
                break;
            } else if (settles.test(region)) {
                break;
            }
        }
        return found[0];
    }
}
