package org.ordo.time.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds directly sent events, in a queue for each sender, until their causes have been handed over. An urgent event is
 * handed over ahead of its turn and leaves its place in the queue, so that what depends on it waits for its causes.
 */
final class CausalQueues {
    private static final class Place {
        final int sender;
        final long number;
        final long arrival;
        final CausalHeader header;

        /** Null once the event has gone ahead. */
        @Nullable
        Event event;

        /** The first row is the sender's, whose order the queue keeps. */
        int rowsMet = 1;

        boolean merged;

        Place(int sender, long number, long arrival, CausalHeader header, @Nullable Event event) {
            this.sender = sender;
            this.number = number;
            this.arrival = arrival;
            this.header = header;
            this.event = event;
        }
    }

    private static final class Lane {
        final Deque<Place> places = new ArrayDeque<>();
        final Deque<Place> urgent = new ArrayDeque<>();
        final Deque<Place> unmerged = new ArrayDeque<>();
        long lastArrived;
    }

    private final int self;
    private final BitSet departed = new BitSet();
    private final CausalPast past;
    private final Map<Integer, Lane> lanes = new HashMap<>();
    private final List<Lane> occupied = new ArrayList<>();
    private long arrivals;
    private int goneAhead;

    CausalQueues(int self) {
        this.self = self;
        past = new CausalPast(self, departed);
    }

    Map<Integer, byte[]> send(long number, Set<Integer> destinations) {
        return past.send(number, destinations, goneAhead == 0);
    }

    void add(Event event) {
        CausalHeader header = CausalHeader.decode(event.sender(), event.number(), event.header());
        add(new Place(event.sender(), event.number(), arrivals++, header, event));
    }

    /** Gives the earliest arrival that may go. */
    @Nullable
    Event next() {
        while (goneAhead > 0 && clearPlaceOfUrgent()) {
            goneAhead--;
        }
        Place best = null;
        for (Lane lane : occupied) {
            Place head = lane.places.element();
            Place ready = isDue(head) && causesAreMet(head) ? head : lane.urgent.peek();
            if (ready != null && (best == null || ready.arrival < best.arrival) && isDue(ready)) {
                best = ready;
            }
        }
        return best == null ? null : take(best);
    }

    void left(int federate) {
        departed.set(federate);
        past.left(federate);
        if (lane(federate).places.isEmpty()) {
            lanes.remove(federate);
        }
    }

    void write(Packer out) {
        out.federates(departed);
        past.write(out);
        List<Place> places = new ArrayList<>();
        occupied.forEach(lane -> places.addAll(lane.places));
        places.sort(Comparator.comparingLong(place -> place.arrival));
        out.number(places.size());
        for (Place place : places) {
            out.number(place.sender).number(place.number).bytes(place.header.encode());
            out.flag(place.event != null);
            if (place.event != null) {
                out.bytes(place.event.freeze());
            }
        }
        out.number(lanes.size());
        new TreeMap<>(lanes).forEach((sender, lane) -> out.number(sender).number(lane.lastArrived));
    }

    void read(Unpacker in, OrderContext context) {
        departed.or(in.federates());
        past.read(in);
        for (int left = in.count(); left > 0; left--) {
            int sender = in.handle();
            long number = in.number();
            CausalHeader header = CausalHeader.decode(sender, number, in.bytes());
            Event event = in.flag() ? context.thaw(in.bytes()) : null;
            goneAhead += event == null ? 1 : 0;
            add(new Place(sender, number, arrivals++, header, event));
        }
        for (int left = in.count(); left > 0; left--) {
            lane(in.handle()).lastArrived = in.number();
        }
    }

    private Lane lane(int sender) {
        return lanes.computeIfAbsent(sender, key -> new Lane());
    }

    private void add(Place place) {
        Lane lane = lane(place.sender);
        if (lane.places.isEmpty()) {
            occupied.add(lane);
        }
        lane.places.add(place);
        lane.unmerged.add(place);
        lane.lastArrived = place.number;
        if (place.event != null && place.event.isUrgent()) {
            lane.urgent.add(place);
        }
    }

    private static boolean isDue(Place place) {
        return place.event != null && place.event.isDue();
    }

    private boolean causesAreMet(Place place) {
        List<Row> rows = place.header.rows();
        while (place.rowsMet < rows.size() && isMet(rows.get(place.rowsMet))) {
            place.rowsMet++;
        }
        return place.rowsMet == rows.size();
    }

    /** What a departed federate sent and never arrived is void; what did arrive still comes first. */
    private boolean isMet(Row row) {
        long cause = row.origin() == self ? 0 : row.lastTo(self);
        if (cause == 0) {
            return true;
        }
        Lane lane = lanes.get(row.origin());
        if (lane != null && !lane.places.isEmpty()) {
            return lane.places.element().number > cause;
        }
        return (lane != null && lane.lastArrived >= cause) || departed.get(row.origin());
    }

    private boolean clearPlaceOfUrgent() {
        for (Lane lane : occupied) {
            Place head = lane.places.element();
            if (head.event == null && causesAreMet(head)) {
                pass(lane);
                return true;
            }
        }
        return false;
    }

    private @Nullable Event take(Place place) {
        Event event = place.event;
        Lane lane = lane(place.sender);
        if (lane.urgent.peek() == place) {
            lane.urgent.remove();
        }
        if (lane.places.peek() == place && causesAreMet(place)) {
            pass(lane);
            return event;
        }
        // Headers are differences, so the event's past includes those of the events that it overtakes.
        while (!place.merged) {
            Place overtaken = lane.unmerged.remove();
            overtaken.merged = true;
            past.merge(overtaken.sender, overtaken.header, false);
        }
        place.event = null;
        goneAhead++;
        return event;
    }

    private void pass(Lane lane) {
        Place head = lane.places.remove();
        if (!head.merged) {
            lane.unmerged.remove();
        }
        past.merge(head.sender, head.header, true);
        if (lane.places.isEmpty()) {
            occupied.remove(lane);
            if (departed.get(head.sender)) {
                lanes.remove(head.sender);
            }
        }
    }
}
