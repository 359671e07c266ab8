package org.ordo.exec.mom;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;

/** Counts the instances that each federate may delete. One pass serves all of them, until something has changed. */
final class Privileges {
    private final FederationState state;
    private @Nullable Map<Integer, Map<Integer, Long>> byOwner;

    Privileges(FederationState state) {
        this.state = state;
    }

    void mayHaveChanged() {
        byOwner = null;
    }

    /** Gives the counts by registered class. */
    Map<Integer, Long> of(Member member) {
        if (byOwner == null) {
            byOwner = new HashMap<>();
            for (ObjectInstance object : state.objects().all()) {
                if (object.isAlive()) {
                    byOwner.computeIfAbsent(object.ownerOf(state.model().privilegeToDelete()), none -> new TreeMap<>())
                            .merge(object.registeredClass(), 1L, Long::sum);
                }
            }
        }
        return byOwner.getOrDefault(member.handle(), Map.of());
    }
}
