package org.ordo.sim;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ordo.sim.Event.AdvanceRequested;
import org.ordo.sim.Event.ConstraintEnabled;
import org.ordo.sim.Event.Drained;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RetractionRequested;

/** What arrives was sent just so by another federate, arrives once, and is taken back if it is retracted. */
final class DeliveryChecker {
    private final History history;
    private final Set<Message> seen = new LinkedHashSet<>();
    private final Set<MessageId> takenBack = new HashSet<>();
    private long constrainedSinceNs;
    private long requestedNs;

    private DeliveryChecker(History history) {
        this.history = history;
    }

    static void check(History history) {
        history.federates().forEach(federate -> history.replay(federate, new DeliveryChecker(history)::visit));
    }

    private void visit(Entry entry, Books books) {
        Event event = entry.event();
        if (event instanceof ConstraintEnabled) {
            constrainedSinceNs = entry.endNs();
        } else if (event instanceof AdvanceRequested) {
            requestedNs = entry.startNs();
        } else if (event instanceof Received received && received.message().id() != null) {
            checkArrival(entry, received, books.clock);
        } else if (event instanceof RetractionRequested request) {
            Violation.require(history.retraction(request.id()) != null, entry, "nobody retracted this");
            Violation.require(takenBack.add(request.id()), entry, "a retraction came twice");
        } else if (event instanceof Drained) {
            for (Message message : seen) {
                Entry retraction = message.ordered() ? history.retraction(message.id()) : null;
                if (retraction != null && !history.isInDoubt(retraction) && !takenBack.contains(message.id())) {
                    throw new Violation(entry, "no retraction came for " + message);
                }
            }
        }
    }

    private void checkArrival(Entry entry, Received received, ClockBook clock) {
        Message message = received.message();
        Entry send = history.sends().get(message);
        Violation.require(send != null && send.startNs() < entry.startNs(), entry, "nobody sent this");
        Violation.require(!send.federate().equals(entry.federate()), entry, "a message came back to its sender");
        Violation.require(seen.add(message), entry, "a message came twice");
        if (!message.ordered()) {
            Violation.require(!received.inTimestampOrder(), entry, "the received order is wrong");
            return;
        }
        Violation.require(
                received.inTimestampOrder() || !clock.constrained || send.startNs() <= constrainedSinceNs,
                entry,
                "the received order is wrong");
        Violation.require(!takenBack.contains(message.id()), entry, "a message came after its retraction");
        Entry retraction = history.retraction(message.id());
        if (retraction != null && received.inTimestampOrder() && !history.isInDoubt(retraction)) {
            boolean optimistic = clock.request != null && clock.request.mode() == Mode.FLUSH;
            Violation.require(
                    optimistic && requestedNs <= retraction.endNs(), entry, "a retracted message left the queue");
        }
    }
}
