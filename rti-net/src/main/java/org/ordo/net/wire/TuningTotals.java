package org.ordo.net.wire;

import java.util.Locale;

/** Adds up and describes the measures of asynchronous consistency control. */
public final class TuningTotals {
    private TuningTotals() {}

    public static TuningMeasures sum(TuningMeasures one, TuningMeasures other) {
        return TuningMeasures.newBuilder()
                .setGenerated(one.getGenerated() + other.getGenerated())
                .setResponseNs(one.getResponseNs() + other.getResponseNs())
                .setExecuted(one.getExecuted() + other.getExecuted())
                .setInconsistencyNs(one.getInconsistencyNs() + other.getInconsistencyNs())
                .setUntunedNs(one.getUntunedNs() + other.getUntunedNs())
                .setBtsoViolations(one.getBtsoViolations() + other.getBtsoViolations())
                .setItsoViolations(one.getItsoViolations() + other.getItsoViolations())
                .setAtsoViolations(one.getAtsoViolations() + other.getAtsoViolations())
                .build();
    }

    public static double responsivenessMs(TuningMeasures measures) {
        return measures.getResponseNs() / 1e6 / (double) Math.max(1, measures.getGenerated());
    }

    /** Completes "... executed". */
    public static String describe(TuningMeasures measures) {
        return String.format(
                Locale.ROOT,
                "%d scheduled events with an inconsistency degree of %.1f ms (%.1f ms untuned), a responsiveness of"
                        + " %.1f ms, and %d BTSO, %d ITSO and %d ATSO violations",
                measures.getExecuted(),
                measures.getInconsistencyNs() / 1e6,
                measures.getUntunedNs() / 1e6,
                responsivenessMs(measures),
                measures.getBtsoViolations(),
                measures.getItsoViolations(),
                measures.getAtsoViolations());
    }
}
