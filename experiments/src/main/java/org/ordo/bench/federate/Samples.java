package org.ordo.bench.federate;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.LongStream;

/** Durations, all kept, so that their percentiles are exact and need no library on another RTI's class path. */
public final class Samples {
    private final LongStream.Builder durationsNs = LongStream.builder();

    public void add(long durationNs) {
        durationsNs.add(durationNs);
    }

    /** Gives the percentiles in microseconds, under names with a prefix. It can be called once. */
    public void report(String prefix, ObjDoubleConsumer<String> figures) {
        long[] sorted = durationsNs.build().sorted().toArray();
        figures.accept(prefix + "median_us", percentileUs(sorted, 0.5));
        figures.accept(prefix + "p90_us", percentileUs(sorted, 0.9));
        figures.accept(prefix + "p99_us", percentileUs(sorted, 0.99));
        figures.accept(prefix + "p999_us", percentileUs(sorted, 0.999));
    }

    private static double percentileUs(long[] sortedNs, double share) {
        return (double) sortedNs[(int) (sortedNs.length * share)] / 1e3;
    }
}
