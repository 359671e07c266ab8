package org.ordo.sim;

import java.util.HashSet;
import java.util.Set;
import org.ordo.sim.Event.Discovered;
import org.ordo.sim.Event.Drained;
import org.ordo.sim.Event.Received;

/** Of all that a federate hears of an object, the discovery comes first and the removal last, and each comes once. */
final class LifeCycleChecker {
    private final History history;
    /** The objects that are gone for good. Only a retraction of its deletion brings an object back. */
    private final Set<String> gone = new HashSet<>();

    private LifeCycleChecker(History history) {
        this.history = history;
    }

    static void check(History history) {
        history.federates().forEach(federate -> history.replay(federate, new LifeCycleChecker(history)::visit));
    }

    private void visit(Entry entry, Books books) {
        Event event = entry.event();
        if (event instanceof Discovered discovered) {
            Violation.require(!books.known.contains(discovered.object()), entry, "an object was discovered twice");
            Violation.require(!gone.contains(discovered.object()), entry, "an object was discovered after its removal");
        } else if (event instanceof Event.AboutObject news && news.object() != null) {
            Violation.require(books.known.contains(news.object()), entry, "news came of an unknown object");
        } else if (event instanceof Drained) {
            for (String object : books.known) {
                Violation.require(
                        history.deletions(object).stream().noneMatch(History.Deletion::certain),
                        entry,
                        "no removal came for " + object);
            }
        }
        if (event instanceof Received received && received.message().topic() == Topic.EXISTENCE) {
            MessageId id = received.message().id();
            if (id == null || history.retraction(id) == null) {
                gone.add(received.object());
            }
            Violation.require(
                    !history.wasRegistered(received.object())
                            || history.deletions(received.object()).stream()
                                    .anyMatch(deletion -> deletion.entry().startNs() < entry.startNs()),
                    entry,
                    "nobody deleted this object");
        }
    }
}
