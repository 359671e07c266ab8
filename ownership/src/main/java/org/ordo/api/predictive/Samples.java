package org.ordo.api.predictive;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The latest measurements of a latency, and statistics that its outliers do not move. All are 0 without any. */
final class Samples {
    private static final int WINDOW = 32;
    /** Three standard deviations of a normal distribution, in median absolute deviations. */
    private static final double OUTLIER = 4.45;

    private final Deque<Long> latestNs = new ArrayDeque<>();
    private long usualNs;
    private long deviationNs;
    private long lowerQuartileNs;

    void add(long sampleNs) {
        latestNs.add(Math.min(Math.max(0, sampleNs), Timeline.HORIZON_NS / WINDOW));
        if (latestNs.size() > WINDOW) {
            latestNs.remove();
        }
        long[] sorted = latestNs.stream().mapToLong(Long::longValue).sorted().toArray();
        int middle = (sorted.length - 1) / 2;
        long medianNs = sorted[middle];
        deviationNs = Arrays.stream(sorted)
                .map(ns -> Math.abs(ns - medianNs))
                .sorted()
                .toArray()[middle];
        usualNs = Math.round(Arrays.stream(sorted)
                .filter(ns -> (double) Math.abs(ns - medianNs) <= OUTLIER * (double) deviationNs)
                .average()
                .orElseThrow());
        lowerQuartileNs = sorted[(sorted.length - 1) / 4];
    }

    boolean isEmpty() {
        return latestNs.isEmpty();
    }

    /** Gives the mean without the outliers. */
    long usualNs() {
        return usualNs;
    }

    /** Gives the median absolute deviation. */
    long deviationNs() {
        return deviationNs;
    }

    long lowerQuartileNs() {
        return lowerQuartileNs;
    }
}
