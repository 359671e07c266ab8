package org.ordo.soak;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a soak has found.
 *
 * @param faults how often each was inflicted
 * @param messagesChecked the reliable messages that the federates of the end have received in their last membership
 * @param gauges of the executive, and of the federates that are never killed or lost
 * @param breaches the broken promises, if any
 */
public record SoakReport(
        long seconds,
        int federates,
        Map<String, Integer> faults,
        long messagesChecked,
        List<Gauge> gauges,
        List<String> breaches) {
    private static final double MIB = 1 << 20;

    public String text() {
        StringBuilder text = new StringBuilder(federates + " federates for " + seconds + " s\n\n");
        faults.forEach((fault, count) -> text.append(String.format(Locale.ROOT, "%6d  %s\n", count, fault)));
        text.append(String.format(Locale.ROOT, "\n%-12s%22s%22s\n", "", "heap, MiB", "threads"));
        text.append(String.format(Locale.ROOT, "%-12s%11s%11s%11s%11s\n", "", "early", "late", "early", "late"));
        for (Gauge gauge : gauges) {
            text.append(String.format(
                    Locale.ROOT,
                    "%-12s%11.1f%11.1f%11d%11d\n",
                    gauge.process(),
                    (double) gauge.earlyHeapBytes() / MIB,
                    (double) gauge.lateHeapBytes() / MIB,
                    gauge.earlyThreads(),
                    gauge.lateThreads()));
        }
        text.append('\n');
        breaches.forEach(breach -> text.append(breach).append('\n'));
        if (breaches.isEmpty()) {
            text.append(String.format(
                    Locale.ROOT, "%,d reliable messages checked: none lost, doubled or reordered.\n", messagesChecked));
        }
        return text.toString();
    }
}
