package org.ordo.sim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintEnabled;
import org.ordo.sim.Event.Granted;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RegulationEnabled;
import org.ordo.sim.Event.Sent;
import org.ordo.sim.Event.Subscribed;
import org.ordo.sim.Event.TimeTold;

/** Grants bear the times of clause 8, and no constrained federate gets past what some regulator may still send. */
final class GrantChecker {
    private final Map<String, ClockBook> clocks = new LinkedHashMap<>();
    /** The timestamps that each federate has been delivered during its pending request. */
    private final Map<String, TreeSet<Long>> delivered = new HashMap<>();
    /** Those that have since unsubscribed or deleted, and so may have shut out the message that caused a grant. */
    private final Set<String> narrowed = new HashSet<>();

    static void check(History history) {
        history.entries().forEach(new GrantChecker()::visit);
    }

    private void visit(Entry entry) {
        ClockBook clock = clocks.computeIfAbsent(entry.federate(), name -> new ClockBook());
        TreeSet<Long> times = delivered.computeIfAbsent(entry.federate(), name -> new TreeSet<>());
        Event event = entry.event();
        if (event instanceof AdvanceRequested) {
            times.clear();
            narrowed.remove(entry.federate());
        } else if ((event instanceof Subscribed change && change.scope() == Event.Scope.NOWHERE)
                || (event instanceof Sent sent && sent.message().topic() == Topic.EXISTENCE)) {
            narrowed.add(entry.federate());
        } else if (event instanceof Received received && received.inTimestampOrder()) {
            times.add(received.message().time());
        } else if (event instanceof Granted granted) {
            Violation.require(clock.request != null, entry, "a grant without a request");
            Violation.require(granted.time() >= clock.time, entry, "time ran backwards");
            Violation.require(
                    isPrescribed(granted.time(), clock, times, narrowed.contains(entry.federate())),
                    entry,
                    "the grant bears the wrong time");
        } else if (event instanceof RegulationEnabled enabled) {
            Violation.require(
                    clock.regulationPending && enabled.time() >= clock.time, entry, "regulation began wrongly");
        } else if (event instanceof ConstraintEnabled enabled) {
            Violation.require(
                    clock.constraintPending && enabled.time() >= clock.time, entry, "the constraint began wrongly");
        } else if (event instanceof TimeTold told) {
            Violation.require(told.time() == clock.time, entry, "the logical time is not the granted one");
        }
        clock.apply(event);
        if (event instanceof Granted || event instanceof RegulationEnabled || event instanceof ConstraintEnabled) {
            clocks.forEach((name, other) -> Violation.require(
                    other == clock || (respects(clock, other) && respects(other, clock)),
                    entry,
                    "a constrained federate is past a regulator's promise, with " + name));
        }
    }

    private static boolean respects(ClockBook receiver, ClockBook sender) {
        return !receiver.constrained || !sender.regulating || receiver.passed <= sender.promise();
    }

    private static boolean isPrescribed(long granted, ClockBook clock, NavigableSet<Long> delivered, boolean narrowed) {
        long requested = clock.request.time();
        Mode mode = clock.request.mode();
        if (mode == Mode.ADVANCE || mode == Mode.ADVANCE_AVAILABLE || (!clock.constrained && !clock.releasedMidway)) {
            return granted == requested;
        }
        if (clock.releasedMidway) {
            return granted <= requested;
        }
        if (mode == Mode.FLUSH) {
            return granted <= requested && (delivered.isEmpty() || granted <= delivered.first());
        }
        if (delivered.isEmpty()) {
            return granted == requested || (granted < requested && narrowed);
        }
        return delivered.equals(Set.of(granted));
    }
}
