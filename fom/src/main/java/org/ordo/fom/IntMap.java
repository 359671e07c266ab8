package org.ordo.fom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table from positive handles to values, without boxing. It is filled once and then only read. */
final class IntMap<V> {
    private final int[] keys;
    private final List<@Nullable V> values;

    IntMap(int capacity) {
        // At most half full, so that a search soon meets an empty slot.
        keys = new int[Integer.highestOneBit(capacity | 1) * 4];
        values = new ArrayList<>(Collections.<@Nullable V>nCopies(keys.length, null));
    }

    void put(int handle, V value) {
        int slot = slot(handle);
        keys[slot] = handle;
        values.set(slot, value);
    }

    @Nullable
    V get(int handle) {
        return values.get(slot(handle));
    }

    /** Handles are hashes already, so their low bits spread well. */
    private int slot(int handle) {
        int mask = keys.length - 1;
        int slot = handle & mask;
        while (keys[slot] != handle && keys[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
