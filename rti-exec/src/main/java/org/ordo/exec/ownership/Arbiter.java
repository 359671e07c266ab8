package org.ordo.exec.ownership;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.ownership.AttributeOwnership;
import org.ordo.ownership.OwnershipEvent;

/** The clock that bids refer to, and the instances that have bids. The clock goes on from a save when restored. */
public final class Arbiter {
    /** How often bids are looked at. A hand-over is up to this much early, so that it is never late. */
    public static final long PERIOD_NS = 50_000_000;

    private final LongSupplier clockNs;
    private final Set<ObjectInstance> contested = new LinkedHashSet<>();
    private long originNs;

    public Arbiter(LongSupplier clockNs) {
        this.clockNs = clockNs;
        originNs = clockNs.getAsLong();
    }

    public long nowNs() {
        return clockNs.getAsLong() - originNs;
    }

    public void restore(long savedNs, List<ObjectInstance> objects) {
        originNs = clockNs.getAsLong() - savedNs;
        objects.stream().filter(Arbiter::hasBids).forEach(contested::add);
    }

    List<ObjectInstance> contested() {
        return contested.isEmpty() ? List.of() : List.copyOf(contested);
    }

    /** Gives away what has no owner and cannot wait for the next period. */
    void settle(ObjectInstance object, Consumer<OwnershipEvent> events) {
        if (hasBids(object)) {
            long horizonNs = nowNs() + PERIOD_NS;
            object.transfers().forEach(ownership -> ownership.arbitrate(horizonNs, events));
            contested.add(object);
        } else {
            contested.remove(object);
        }
    }

    private static boolean hasBids(ObjectInstance object) {
        return object.transfers().stream().anyMatch(AttributeOwnership::hasBids);
    }
}
