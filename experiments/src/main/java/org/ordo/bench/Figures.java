package org.ordo.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What {@link OrderBench} has measured. The first of the round trips are RRec's. */
record Figures(List<RoundTrips.Result> roundTrips, List<HeaderSizes.Result> headers, List<HeapGrowth.Sample> heap) {
    String text() {
        return "Round trip of " + Echo.PAYLOAD_BYTES + " bytes between two processes\n"
                + roundTrips("  %-4s  %8d trips  median %6.1f us  p99 %7.1f us  %.2f times RRec\n", "")
                + "Header bytes (ERO's hold a carried event of " + HeaderSizes.PAYLOAD_BYTES
                + " bytes where one rides)\n"
                + headers("  %-4s  %2d federates, each with %2d subscribers  %6.1f\n", "")
                + "Heap in use, with three federates under RCO and ERO\n"
                + heap("  after %9d events  %6.2f MB\n", "");
    }

    String json() {
        return "{\"round_trips\":["
                + roundTrips(
                        "{\"category\":\"%s\",\"trips\":%d,\"median_us\":%.1f,\"p99_us\":%.1f,\"ratio\":%.3f}", ",")
                + "],\"headers\":["
                + headers("{\"category\":\"%s\",\"federates\":%d,\"subscribers\":%d,\"mean_bytes\":%.1f}", ",")
                + "],\"heap\":["
                + heap("{\"events\":%d,\"used_mb\":%.2f}", ",")
                + "]}\n";
    }

    private String roundTrips(String format, String separator) {
        double baseUs = roundTrips.get(0).medianUs();
        return rows(
                roundTrips,
                format,
                separator,
                row -> List.of(
                        row.category().label, row.trips(), row.medianUs(), row.p99Us(), row.medianUs() / baseUs));
    }

    private String headers(String format, String separator) {
        return rows(
                headers,
                format,
                separator,
                row -> List.of(row.category().label, row.federates(), row.subscribers(), row.meanBytes()));
    }

    private String heap(String format, String separator) {
        return rows(heap, format, separator, row -> List.of(row.events(), row.usedBytes() / 1e6));
    }

    private static <T> String rows(List<T> rows, String format, String separator, Function<T, List<Object>> cells) {
        return rows.stream()
                .map(row -> String.format(Locale.ROOT, format, cells.apply(row).toArray()))
                .collect(Collectors.joining(separator));
    }
}
