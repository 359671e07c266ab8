package org.ordo.time.order;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordo.time.Time;

/** Category III: of what has arrived, the lowest timestamp first. Untimed events lead, and ties keep their order. */
public final class PriorityOrder extends BuiltInOrder {
    private record Place(@Nullable Time time, long arrival) {}

    private static final Comparator<Place> LOWEST_FIRST = Comparator.comparing(
                    Place::time, Comparator.nullsFirst(Comparator.<Time>naturalOrder()))
            .thenComparingLong(Place::arrival);

    private final NavigableMap<Place, Event> held = new TreeMap<>(LOWEST_FIRST);
    private long arrivals;

    /** Makes the order for one federate. */
    public PriorityOrder() {
        super(new OrderTraits("OrdoPriority", false, true, true, true));
    }

    @Override
    public void arrive(Event event) {
        held.put(new Place(event.time(), arrivals++), event);
    }

    @Override
    public @Nullable Event next() {
        // The lowest may be waiting for an earlier owner's update that lies further back.
        for (Iterator<Event> events = held.values().iterator(); events.hasNext(); ) {
            Event event = events.next();
            if (event.isDue()) {
                events.remove();
                return event;
            }
            if (event.isEarly()) {
                break;
            }
        }
        return null;
    }

    @Override
    void write(Packer out) {
        out.events(held.values());
    }

    @Override
    void read(Unpacker in) {
        in.events(context(), this::arrive);
    }
}
