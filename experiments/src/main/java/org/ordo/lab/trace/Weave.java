package org.ordo.lab.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/**
 * Joins the lines of one execution into a {@link Trace}. Only each federate's own order is taken from the times: hosts'
 * clocks differ, so a delivery waits for its send whatever they say.
 */
final class Weave {
    private final Map<String, TraceLine> sends = new HashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, List<Strand>> awaiting = new HashMap<>();
    private final List<Strand> strands = new ArrayList<>();
    private final PriorityQueue<Strand> ready = new PriorityQueue<>(
            Comparator.<Strand>comparingLong(strand -> strand.steps().element().ns())
                    .thenComparingInt(Strand::federate));
    private final Trace trace;
    private final long startNs;
    private long unmatched;
    private long repeated;

    /** One federate's steps that are still to be taken, and the messages that it has been handed. */
    private record Strand(int federate, Deque<TraceLine> steps, BitSet handed) {}

    private Weave(List<TraceLine> lines) {
        Map<String, List<TraceLine>> byFederate = new TreeMap<>();
        lines.forEach(line -> byFederate
                .computeIfAbsent(line.federate(), first -> new ArrayList<>())
                .add(line));
        trace = new Trace(List.copyOf(byFederate.keySet()));
        byFederate.values().forEach(own -> strands.add(new Strand(strands.size(), inOrder(own), new BitSet())));
        startNs = lines.stream().mapToLong(TraceLine::ns).min().orElseThrow();
    }

    static Execution of(List<TraceLine> lines) {
        Weave weave = new Weave(lines);
        weave.takeAll();
        TraceLine any = lines.get(0);
        return new Execution(
                any.federation(), any.execution(), weave.startNs, weave.trace, weave.unmatched, weave.repeated);
    }

    /** Sorts a federate's steps, and takes once those that both its own trace and the executive's have. */
    private Deque<TraceLine> inOrder(List<TraceLine> own) {
        own.sort(Comparator.comparingLong(TraceLine::ns));
        Deque<TraceLine> steps = new ArrayDeque<>();
        Set<List<?>> atThisInstant = new HashSet<>();
        for (TraceLine line : own) {
            if (!steps.isEmpty() && steps.getLast().ns() != line.ns()) {
                atThisInstant.clear();
            }
            if (atThisInstant.add(List.of(line.isSend(), line.message()))) {
                steps.add(line);
                TraceLine other = line.isSend() ? sends.put(line.message(), line) : null;
                if (other != null) {
                    throw line.expected(
                            "a message other than that sent in " + other.file() + ", line " + other.line(),
                            line.message());
                }
            }
        }
        return steps;
    }

    private void takeAll() {
        ready.addAll(strands);
        while (!ready.isEmpty()) {
            Strand strand = ready.remove();
            TraceLine line = strand.steps().element();
            if (!line.isSend() && sends.containsKey(line.message()) && !ids.containsKey(line.message())) {
                awaiting.computeIfAbsent(line.message(), first -> new ArrayList<>())
                        .add(strand);
                continue;
            }
            take(strand, strand.steps().remove());
            if (!strand.steps().isEmpty()) {
                ready.add(strand);
            }
        }
        strands.stream().filter(strand -> !strand.steps().isEmpty()).findFirst().ifPresent(this::refuseCircle);
    }

    /** Follows who waits for whom, so as to name a line within the circle and not one that is stuck behind it. */
    private void refuseCircle(Strand stuck) {
        TraceLine line = stuck.steps().element();
        for (int hop = 0; hop < strands.size(); hop++) {
            String sender = Objects.requireNonNull(sends.get(line.message())).federate();
            line = strands.get(trace.federates().indexOf(sender)).steps().element();
        }
        throw line.expected("the delivery of a message whose send can have come before it", line.message());
    }

    private void take(Strand strand, TraceLine line) {
        Integer id = ids.get(line.message());
        if (line.isSend()) {
            ids.put(line.message(), trace.send(strand.federate(), line.label(), line.ns() - startNs));
            ready.addAll(awaiting.getOrDefault(line.message(), List.of()));
            awaiting.remove(line.message());
        } else if (id == null) {
            unmatched++;
        } else if (strand.handed().get(id)) {
            repeated++;
        } else {
            strand.handed().set(id);
            trace.deliver(strand.federate(), id, line.ns() - startNs);
        }
    }
}
