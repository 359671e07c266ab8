package org.ordo.conformance.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordo.conformance.Outcome;

/** The lines that the child writes to its supervisor. A marker tells them from whatever else is on that stream. */
final class Wire {
    static final String READY = "ready";
    static final String UNUSABLE = "unusable";
    static final String CALLING = "calling";
    static final String DONE = "done";

    private static final String MARKER = "@ordo-conformance ";

    private Wire() {}

    static String line(List<String> fields) {
        return fields.stream()
                .map(field -> URLEncoder.encode(field, UTF_8))
                .collect(Collectors.joining(" ", MARKER, ""));
    }

    /** The fields of a line, or none if the line is the RTI's own. */
    static List<String> fields(String line) {
        int start = line.indexOf(MARKER);
        return start < 0
                ? List.of()
                : Stream.of(line.substring(start + MARKER.length()).split(" ", -1))
                        .map(field -> URLDecoder.decode(field, UTF_8))
                        .toList();
    }

    static List<String> done(Outcome outcome) {
        List<String> fields = new ArrayList<>(List.of(
                DONE,
                outcome.status().name(),
                outcome.message(),
                outcome.service(),
                outcome.details(),
                Long.toString(outcome.millis())));
        fields.addAll(outcome.exercised());
        return fields;
    }

    static Outcome outcome(List<String> done) {
        return new Outcome(
                Outcome.Status.valueOf(done.get(1)),
                done.get(2),
                done.get(3),
                done.get(4),
                Long.parseLong(done.get(5)),
                Set.copyOf(done.subList(6, done.size())));
    }
}
