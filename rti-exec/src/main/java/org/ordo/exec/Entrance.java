package org.ordo.exec;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ordo.exec.state.FederationModel;
import org.ordo.net.guard.Limits;
import org.ordo.net.link.Lane;
import org.ordo.net.wire.JoinFederation;

/**
 * Reads the modules of joining federates away from the federation's lane, one federate's at a time, so that a large FOM
 * holds up neither the members nor those who bring nothing new.
 */
final class Entrance {
    private final Lane lane;
    private final Limits limits;
    private final Supplier<FederationModel> present;
    private final Queue<Joiner> waiting = new ArrayDeque<>();

    /** The federation's model as a joiner's standard sees it, before and after that joiner's modules. */
    record Extension(FederationModel before, FederationModel after) {}

    private record Joiner(JoinFederation request, Consumer<Supplier<Extension>> admit) {}

    Entrance(Lane lane, Limits limits, Supplier<FederationModel> present) {
        this.lane = lane;
        this.limits = limits;
        this.present = present;
    }

    /** Runs a task on the lane, with what gives the extension of the model at that moment, or throws its refusal. */
    void prepare(JoinFederation request, Consumer<Supplier<Extension>> admit) {
        FederationModel base = present.get();
        if (base.covers(request.getModulesList(), request.getStandard())) {
            admit.accept(() -> new Extension(base, base));
            return;
        }
        waiting.add(new Joiner(request, admit));
        if (waiting.size() == 1) {
            readForFirst();
        }
    }

    private void readForFirst() {
        FederationModel base = present.get();
        JoinFederation request = waiting.element().request();
        SlowWork.run(lane, () -> extend(base, request), outcome -> {
            try {
                // Only a restore can have changed the model meanwhile.
                if (present.get() == base) {
                    waiting.remove().admit().accept(outcome);
                }
            } finally {
                if (!waiting.isEmpty()) {
                    readForFirst();
                }
            }
        });
    }

    private Extension extend(FederationModel base, JoinFederation request) {
        FederationModel before = base.extend(List.of(), request.getStandard(), limits);
        return new Extension(before, before.extend(request.getModulesList(), request.getStandard(), limits));
    }
}
