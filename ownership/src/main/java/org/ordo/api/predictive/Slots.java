package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The shared attributes. Callbacks look them up from any thread; a poll visits only those with something to do. */
final class Slots {
    private final Map<ObjectInstanceHandle, Map<AttributeHandle, Slot>> byObject = new ConcurrentHashMap<>();
    private final Set<Slot> active = new LinkedHashSet<>();

    @Nullable
    Slot find(ObjectInstanceHandle object, AttributeHandle attribute) {
        return byObject.getOrDefault(object, Map.of()).get(attribute);
    }

    List<Slot> of(ObjectInstanceHandle object) {
        return List.copyOf(byObject.getOrDefault(object, Map.of()).values());
    }

    List<Slot> all() {
        return byObject.values().stream()
                .flatMap(slots -> slots.values().stream())
                .toList();
    }

    void add(Slot slot) {
        byObject.computeIfAbsent(slot.object, object -> new ConcurrentHashMap<>())
                .put(slot.attribute, slot);
    }

    void remove(Slot slot) {
        active.remove(slot);
        byObject.computeIfPresent(slot.object, (object, slots) -> {
            slots.remove(slot.attribute, slot);
            return slots.isEmpty() ? null : slots;
        });
    }

    void activate(Slot slot) {
        // A callback on another thread may have found the slot just before it was removed.
        if (slot.equals(find(slot.object, slot.attribute))) {
            active.add(slot);
        }
    }

    List<Slot> active() {
        return List.copyOf(active);
    }

    void retireIdle() {
        for (Slot slot : active()) {
            if (slot.isIdle() && slot.leaving) {
                remove(slot);
            } else if (slot.isIdle()) {
                active.remove(slot);
            }
        }
    }
}
