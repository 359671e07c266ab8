package org.ordo.fedpro.service;

import hla.rti1516_2025.RangeBounds;
import hla.rti1516_2025.time.LogicalTimeFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Range;
import org.ordo.fom.Transportation;
import org.ordo.lrc.core.Federate;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;

/**
 * What a message needs to know of the federation, beyond the API's values. It asks the LRC's core, since a service
 * would show in the MOM as the federate's own call, and is refused during a save.
 */
final class Membership {
    private final Lrc lrc;
    private final boolean evolved;
    private final Set<OrdoTransportationTypeHandle> lookedUp = ConcurrentHashMap.newKeySet();
    private volatile boolean standardOnly;
    private volatile @Nullable LogicalTimeFactory<?, ?> times;

    Membership(Lrc lrc, boolean evolved) {
        this.lrc = lrc;
        this.evolved = evolved;
    }

    void joined(LogicalTimeFactory<?, ?> factory) {
        times = factory;
        lookedUp.clear();
    }

    LogicalTimeFactory<?, ?> times() {
        return Objects.requireNonNull(times, "The federate has never joined.");
    }

    void lookedUp(OrdoTransportationTypeHandle transportation) {
        lookedUp.add(transportation);
    }

    /** Pitch's Java client for HLA 4 drops a callback with any other, and nothing on the wire gives it away. */
    void keepToStandardTransportations() {
        standardOnly = true;
    }

    /** An Evolved client fails on any transportation but the standard two and those that it has asked for by name. */
    OrdoTransportationTypeHandle knownTransportation(OrdoTransportationTypeHandle used) {
        boolean knowsIt = !standardOnly && (!evolved || lookedUp.contains(used));
        if (knowsIt || used.value() <= Transportation.BEST_EFFORT) {
            return used;
        }
        synchronized (lrc) {
            Federate federate = lrc.federateIfJoined();
            return federate == null
                            || federate.model().transportation(used.value()).reliable()
                    ? OrdoTransportationTypeHandle.RELIABLE
                    : OrdoTransportationTypeHandle.BEST_EFFORT;
        }
    }

    /** A conveyed region travels as its ranges. */
    Map<OrdoDimensionHandle, RangeBounds> conveyedRanges(OrdoRegionHandle region) {
        Map<OrdoDimensionHandle, RangeBounds> ranges = new LinkedHashMap<>();
        synchronized (lrc) {
            Federate federate = lrc.federateIfJoined();
            if (federate != null) {
                for (int dimension :
                        federate.regions().dimensions(region.value()).toList()) {
                    Range range = federate.regions().range(region.value(), dimension);
                    ranges.put(new OrdoDimensionHandle(dimension), new RangeBounds(range.lower(), range.upper()));
                }
            }
        }
        return ranges;
    }
}
