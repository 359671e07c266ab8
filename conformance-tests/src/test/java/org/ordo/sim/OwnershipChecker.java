package org.ordo.sim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ordo.sim.Event.Acquired;
import org.ordo.sim.Event.ClaimEnded;
import org.ordo.sim.Event.Drained;
import org.ordo.sim.Event.OwnerTold;

/** An attribute has at most one owner, every claim gets one answer, and in the end the RTI names the same owners. */
final class OwnershipChecker {
    private final History history;
    private final Map<String, Books> federates = new LinkedHashMap<>();

    private OwnershipChecker(History history) {
        this.history = history;
    }

    static void check(History history) {
        history.entries().forEach(new OwnershipChecker(history)::visit);
    }

    private void visit(Entry entry) {
        Books books = federates.computeIfAbsent(entry.federate(), name -> new Books());
        Event event = entry.event();
        if (event instanceof Acquired acquired) {
            Violation.require(books.claims.containsKey(acquired.slot()), entry, "an attribute came unasked");
            String owner = ownerOf(acquired.slot());
            Violation.require(
                    owner == null || isDeleted(acquired.object(), entry), entry, "a second owner beside " + owner);
        } else if (event instanceof ClaimEnded ended) {
            Violation.require(books.claims.containsKey(ended.slot()), entry, "an answer came without a claim");
        } else if (event instanceof OwnerTold told) {
            String owner = ownerOf(told.slot());
            Violation.require(Objects.equals(told.owner(), owner), entry, "the owner is " + owner);
        } else if (event instanceof Drained) {
            Violation.require(books.claims.isEmpty(), entry, "a transfer is stuck: " + books.claims.keySet());
        }
        books.apply(event);
    }

    private String ownerOf(Slot slot) {
        return federates.keySet().stream()
                .filter(name ->
                        !federates.get(name).left && federates.get(name).owned.contains(slot))
                .findFirst()
                .orElse(null);
    }

    /** An owner loses its attributes with the object, before it hears of the removal. */
    private boolean isDeleted(String object, Entry now) {
        return history.deletions(object).stream()
                .anyMatch(deletion ->
                        deletion.message() != null && deletion.entry().startNs() < now.startNs());
    }
}
