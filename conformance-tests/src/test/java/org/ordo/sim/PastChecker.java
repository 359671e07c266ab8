package org.ordo.sim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintDisabled;
import org.ordo.sim.Event.GaltTold;
import org.ordo.sim.Event.LitsTold;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RegulationEnabled;

/** A message comes only when the receiver's time allows it, and never in its past. */
final class PastChecker {
    private final History history;
    private final List<Entry> assurances = new ArrayList<>();
    private final Set<Entry> toldAmidFlush = new HashSet<>();

    private PastChecker(History history) {
        this.history = history;
    }

    static void check(History history) {
        history.federates().forEach(federate -> history.replay(federate, new PastChecker(history)::visit));
    }

    private void visit(Entry entry, Books books) {
        ClockBook clock = books.clock;
        Event event = entry.event();
        if ((event instanceof GaltTold || event instanceof LitsTold) && clock.constrained) {
            assurances.add(entry);
            if (clock.request != null && clock.request.mode() == Mode.FLUSH) {
                toldAmidFlush.add(entry);
            }
        } else if (event instanceof ConstraintDisabled) {
            assurances.clear();
        } else if (event instanceof Received received && received.inTimestampOrder()) {
            checkOrdered(entry, received.message(), clock);
        } else if (event instanceof Received) {
            Violation.require(
                    !clock.constrained || clock.asynchronous || clock.isWaiting(),
                    entry,
                    "a receive-order message came between a grant and the next request");
        }
    }

    /** Without regulators, a flushed message that waits to be evoked is the LITS, and binds no later regulator. */
    private boolean escapes(Entry assurance, Entry send) {
        return send != null
                && toldAmidFlush.contains(assurance)
                && history.entries(send.federate()).stream()
                        .anyMatch(entry -> entry.event() instanceof RegulationEnabled
                                && entry.startNs() > assurance.startNs()
                                && entry.startNs() <= send.startNs());
    }

    private void checkOrdered(Entry entry, Message message, ClockBook clock) {
        Violation.require(clock.constrained, entry, "timestamp order without the constraint");
        Violation.require(clock.isWaiting(), entry, "a timestamp-ordered message came without a request");
        Violation.require(ClockBook.bound(message.time(), false) >= clock.passed, entry, "a message came in the past");
        AdvanceRequested request = clock.request;
        Violation.require(
                request == null || request.mode() == Mode.FLUSH || message.time() <= request.time(),
                entry,
                "a message came from beyond the requested time");
        Entry send = history.sends().get(message);
        for (Entry assurance : assurances) {
            if (assurance.event() instanceof LitsTold lits) {
                Violation.require(
                        message.time() >= lits.time() || escapes(assurance, send),
                        entry,
                        "a message came below the LITS");
            } else if (assurance.event() instanceof GaltTold galt
                    && send != null
                    && send.startNs() > assurance.endNs()) {
                Violation.require(message.time() >= galt.time(), entry, "a message was sent below the GALT");
            }
        }
    }
}
