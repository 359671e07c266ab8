package org.ordo.time.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one node measures between two reports: the delays of what it receives, and how well it keeps to the schedule.
 *
 * <p>Definitions 1 to 3 compare two nodes. Here the other is the schedule itself, which each event's own node keeps, so
 * no node needs another's history; when no node has a violation, no pair has.
 */
public final class ConsistencyMeter {
    private static final int BANDS_PER_CFM = 8;
    private static final int BANDS = 128;

    /** Events and their summed delay in microseconds, by sender and band. */
    private final Map<Long, long[]> delays = new TreeMap<>();

    private Measures measures = Measures.NONE;
    private boolean anyExecuted;
    private long latestDueNs;
    private long lastLatenessNs;

    /** Sorts delays into bands, which are reported apart: a link's mean alone would hide its jitter from the tuner. */
    static int band(long delayUs, long cfmUs) {
        return (int) Math.min(BANDS - 1, delayUs * BANDS_PER_CFM / Math.max(1, cfmUs));
    }

    public void generated(long responseNs) {
        measures = measures.plus(new Measures(1, (double) responseNs, 0, 0, 0, 0, 0, 0));
    }

    public void received(int sender, long delayNs, long cfmNs) {
        long delayUs = Math.max(0, delayNs) / 1000;
        long[] sums = delays.computeIfAbsent((long) sender * BANDS + band(delayUs, cfmNs / 1000), none -> new long[2]);
        sums[0]++;
        sums[1] += delayUs;
    }

    /** Takes an event's expected and actual execution time, and its delay beyond CFM. */
    public void executed(long dueNs, long executedNs, long excessDelayNs, long toleranceNs) {
        long latenessNs = Math.max(0, executedNs - dueNs);
        boolean overtaken = anyExecuted && dueNs < latestDueNs;
        boolean distorted = anyExecuted && Math.abs(latenessNs - lastLatenessNs) > toleranceNs;
        measures = measures.plus(new Measures(
                0,
                0,
                1,
                (double) latenessNs,
                (double) Math.max(0, excessDelayNs),
                overtaken ? 1 : 0,
                distorted ? 1 : 0,
                latenessNs > toleranceNs ? 1 : 0));
        latestDueNs = anyExecuted ? Math.max(latestDueNs, dueNs) : dueNs;
        lastLatenessNs = latenessNs;
        anyExecuted = true;
    }

    public boolean isEmpty() {
        return delays.isEmpty() && measures.equals(Measures.NONE);
    }

    /** Gives the measures since the last call. */
    public Measures takeMeasures() {
        Measures taken = measures;
        measures = Measures.NONE;
        return taken;
    }

    /** Gives the flows into this node since the last call. */
    public List<Flow> takeFlows(int self) {
        List<Flow> flows = new ArrayList<>();
        delays.forEach((key, sums) -> flows.add(new Flow((int) (key / BANDS), self, sums[1] / sums[0], sums[0])));
        delays.clear();
        return flows;
    }
}
