package org.ordo.lrc.core;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.Frames;

/**
 * Every message that waits in the LRC for its order, by object. Holding one must not let a removal or a later owner's
 * update overtake it.
 */
final class HeldMessages {
    private static final Comparator<Arrival> BY_ARRIVAL = Comparator.comparingLong(arrival -> arrival.sequence);

    private final NavigableSet<Arrival> all = new TreeSet<>(BY_ARRIVAL);
    /** The updates and directed interactions, by object and sender. */
    private final Map<Long, Map<Integer, Set<Arrival>>> updates = new HashMap<>();

    private long lossyBytes;

    boolean isEmpty() {
        return all.isEmpty();
    }

    Arrival oldest() {
        return all.first();
    }

    List<Arrival> all() {
        return List.copyOf(all);
    }

    long lossyBytes() {
        return lossyBytes;
    }

    void add(Arrival arrival) {
        if (!all.add(arrival)) {
            return;
        }
        lossyBytes += arrival.isLossy() ? Frames.costBytes(arrival.frame().bytes()) : 0;
        if (arrival.frame().kind() == FrameKind.UPDATE || arrival.frame().isDirected()) {
            updates.computeIfAbsent(objectOf(arrival), none -> new HashMap<>())
                    .computeIfAbsent(arrival.sender(), none -> new TreeSet<>(BY_ARRIVAL))
                    .add(arrival);
        }
    }

    void remove(Arrival arrival) {
        if (!all.remove(arrival)) {
            return;
        }
        lossyBytes -= arrival.isLossy() ? Frames.costBytes(arrival.frame().bytes()) : 0;
        Map<Integer, Set<Arrival>> bySender = ofObject(arrival);
        Set<Arrival> own = bySender.get(arrival.sender());
        if (own != null && own.remove(arrival) && own.isEmpty()) {
            bySender.remove(arrival.sender());
            updates.remove(objectOf(arrival), Map.of());
        }
    }

    /** Whether an earlier update has to be delivered first. */
    boolean blocks(Arrival arrival) {
        if (all.isEmpty()) {
            return false;
        }
        if (arrival.frame().kind() == FrameKind.DELETE) {
            return !ofObject(arrival).isEmpty() || followsDirectMessage(arrival);
        }
        return !ofObject(arrival).isEmpty() && ofEarlierOwners(arrival).anyMatch(earlier -> !earlier.isLossy());
    }

    /** Marks what a delivered update has made stale. */
    void supersede(Arrival delivered) {
        if (!updates.isEmpty() && !ofObject(delivered).isEmpty()) {
            ofEarlierOwners(delivered).forEach(earlier -> earlier.superseded = true);
        }
    }

    /** A removal is how a resignation shows, and what its sender had sent may still be waiting for a cause. */
    private boolean followsDirectMessage(Arrival removal) {
        return all.headSet(removal).stream()
                .anyMatch(other -> other.sender() == removal.sender() && !other.isRelayed() && !other.isLossy());
    }

    private Stream<Arrival> ofEarlierOwners(Arrival arrival) {
        DataFrame update = arrival.frame();
        if (update.isDirected()) {
            return Stream.empty();
        }
        return ofObject(arrival).entrySet().stream()
                .filter(entry -> entry.getKey() != arrival.sender())
                .flatMap(entry -> entry.getValue().stream())
                .filter(other -> other.sequence < arrival.sequence
                        && other.frame().count(attribute -> update.count(each -> each == attribute) > 0) > 0);
    }

    private Map<Integer, Set<Arrival>> ofObject(Arrival arrival) {
        return updates.isEmpty() ? Map.of() : updates.getOrDefault(objectOf(arrival), Map.of());
    }

    /** Gives 0 for an interaction that is directed at none. */
    private static long objectOf(Arrival arrival) {
        DataFrame message = arrival.frame();
        return message.kind() == FrameKind.INTERACTION ? message.directedAt() : message.target();
    }
}
