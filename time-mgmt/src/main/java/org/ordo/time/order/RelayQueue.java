package org.ordo.time.order;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the executive's order: an event that is not due blocks those behind it, unless they are urgent. */
final class RelayQueue {
    private final Deque<Event> held = new ArrayDeque<>();
    private final Deque<Event> urgent = new ArrayDeque<>();

    /** The urgent events that have overtaken the head, and are dropped when they get there. */
    private final Set<Event> given = Collections.newSetFromMap(new IdentityHashMap<>());

    void add(Event event) {
        held.add(event);
        if (event.isUrgent()) {
            urgent.add(event);
        }
    }

    @Nullable
    Event next() {
        while (!given.isEmpty() && given.remove(held.peek())) {
            held.remove();
        }
        Event head = held.peek();
        if (head != null && head.isDue()) {
            if (head.isUrgent()) {
                urgent.remove();
            }
            return held.remove();
        }
        Event overtaking = urgent.peek();
        if (overtaking == null || !overtaking.isDue()) {
            return null;
        }
        given.add(urgent.remove());
        if (given.size() > held.size() / 2) {
            held.removeIf(given::contains);
            given.clear();
        }
        return overtaking;
    }

    void write(Packer out) {
        out.events(held.stream().filter(event -> !given.contains(event)).toList());
    }
}
