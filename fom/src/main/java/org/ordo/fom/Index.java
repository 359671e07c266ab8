package org.ordo.fom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things in their order of declaration, by handle and by name. */
final class Index<T extends Named> {
    private final List<T> all;
    private final IntMap<T> byHandle;
    private final Map<String, T> byName = new HashMap<>();

    Index(List<T> items) {
        all = List.copyOf(items);
        byHandle = new IntMap<>(all.size());
        for (T item : all) {
            if (item.handle() <= 0 || byHandle.get(item.handle()) != null || byName.put(item.name(), item) != null) {
                throw new IllegalArgumentException(item.name() + " has no handle or name of its own");
            }
            byHandle.put(item.handle(), item);
        }
    }

    List<T> all() {
        return all;
    }

    @Nullable
    T get(int handle) {
        return byHandle.get(handle);
    }

    @Nullable
    T get(String name) {
        return byName.get(name);
    }

    HandleSet handles() {
        int[] handles = new int[all.size()];
        for (int i = 0; i < handles.length; i++) {
            handles[i] = all.get(i).handle();
        }
        return HandleSet.of(handles);
    }
}
