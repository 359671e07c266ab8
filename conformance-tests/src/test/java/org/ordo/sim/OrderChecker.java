package org.ordo.sim;

import java.util.HashMap;
import java.util.Map;
import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintDisabled;
import org.ordo.sim.Event.Granted;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RegulationEnabled;

/**
 * Every receiver sees timestamp-ordered messages by time, sender name and send order, so all see one order; and each
 * sender's receive-order messages in the order of their sending.
 */
final class OrderChecker {
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private Message last;

    static void check(History history) {
        history.federates().forEach(federate -> history.replay(federate, new OrderChecker()::visit));
    }

    private void visit(Entry entry, Books books) {
        Event event = entry.event();
        if (event instanceof Received received && received.message().id() != null) {
            Message message = received.message();
            if (received.inTimestampOrder()) {
                Violation.require(
                        last == null || Message.TIMESTAMP_ORDER.compare(last, message) <= 0,
                        entry,
                        "out of timestamp order");
                last = message;
            } else if (!message.ordered()) {
                Integer before =
                        lastNumbers.put(message.id().sender(), message.id().number());
                Violation.require(
                        before == null || before <= message.id().number(), entry, "out of its sender's order");
            }
        } else if (event instanceof ConstraintDisabled || endsEarlyRelease(event, books.clock.request)) {
            last = null;
        }
    }

    /** A flush, and any grant that leaves its own time open, release messages before all their predecessors are in. */
    private boolean endsEarlyRelease(Event event, AdvanceRequested request) {
        if (last == null) {
            return false;
        }
        if (event instanceof Granted granted && request != null) {
            return !request.mode().isPlain() && last.time() >= granted.time();
        }
        return event instanceof RegulationEnabled enabled && last.time() >= enabled.time();
    }
}
