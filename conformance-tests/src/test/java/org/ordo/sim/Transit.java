package org.ordo.sim;

import java.util.List;
import java.util.Map;

/**
 * How late a send may reach the executive.
 *
 * @param mostNs the longest time over a whole connection
 * @param outages each federate's, in order
 */
record Transit(long mostNs, Map<String, List<Outage>> outages) {
    /** From a cut to the resume, if there was one. */
    record Outage(long startNs, long endNs) {}

    long arrivedByNs(String federate, long sentNs) {
        long writtenNs = sentNs;
        for (Outage outage : outages.getOrDefault(federate, List.of())) {
            // Where there was no resume, a send that had not arrived by the cut is in doubt.
            if (outage.startNs() <= writtenNs + mostNs) {
                writtenNs = Math.max(writtenNs, Math.min(outage.endNs(), Long.MAX_VALUE / 2));
            }
        }
        return writtenNs + mostNs;
    }
}
