package org.ordo.time.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The traffic that the tuner works from: what the nodes have reported, with the weight of each report halved in every
 * later period. One period alone has too few events on a quiet link, and misses a report that comes a little late.
 */
public final class Demand {
    /** The weight of one fresh event, and so the resolution of old ones. */
    private static final int UNIT = 16;

    private static final Comparator<Key> ORDER =
            Comparator.comparingInt(Key::from).thenComparingInt(Key::to).thenComparingInt(Key::band);

    private final Map<Key, Load> loads = new TreeMap<>(ORDER);

    private record Key(int from, int to, int band) {}

    private record Load(double events, double delaySumUs) {}

    /** Adds events whose delays fell into one {@linkplain ConsistencyMeter#band band}. */
    public void add(Flow flow, long cfmUs) {
        long delayUs = Math.min(Tuner.MAX_DELAY_US, Math.max(0, flow.delayUs()));
        if (flow.events() > 0) {
            loads.merge(
                    new Key(flow.from(), flow.to(), ConsistencyMeter.band(delayUs, cfmUs)),
                    new Load((double) flow.events(), (double) flow.events() * (double) delayUs),
                    (one, other) -> new Load(one.events() + other.events(), one.delaySumUs() + other.delaySumUs()));
        }
    }

    public void forget(int node) {
        loads.keySet().removeIf(key -> key.from() == node || key.to() == node);
    }

    /** Ends a period, and gives the flows, with weights in the tuner's range. */
    public List<Flow> endPeriod() {
        double total = loads.values().stream().mapToDouble(Load::events).sum();
        double unit = Math.min(UNIT, (double) Tuner.MAX_EVENTS / 2 / total);
        List<Flow> flows = new ArrayList<>();
        loads.forEach((key, load) -> flows.add(new Flow(
                key.from(),
                key.to(),
                Math.round(load.delaySumUs() / load.events()),
                Math.round(load.events() * unit))));
        loads.replaceAll((key, load) -> new Load(load.events() / 2, load.delaySumUs() / 2));
        loads.values().removeIf(load -> load.events() * UNIT < 1);
        return flows;
    }
}
