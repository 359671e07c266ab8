package org.ordo.fom;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of handles in ascending order. An operation that changes nothing returns the same instance, so a
 * million objects of one class share one set.
 */
public final class HandleSet {
    public static final HandleSet EMPTY = new HandleSet(new int[0]);

    private final int[] handles;

    private HandleSet(int[] ascending) {
        handles = ascending;
    }

    public static HandleSet of(int... handles) {
        int[] sorted = handles.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int handle : sorted) {
            if (size == 0 || sorted[size - 1] != handle) {
                sorted[size++] = handle;
            }
        }
        return size == 0 ? EMPTY : new HandleSet(Arrays.copyOf(sorted, size));
    }

    public static HandleSet of(Collection<Integer> handles) {
        return of(handles.stream().mapToInt(Integer::intValue).toArray());
    }

    public int size() {
        return handles.length;
    }

    public boolean isEmpty() {
        return handles.length == 0;
    }

    public int get(int index) {
        return handles[index];
    }

    public boolean contains(int handle) {
        return Arrays.binarySearch(handles, handle) >= 0;
    }

    public HandleSet union(HandleSet other) {
        if (isEmpty()) {
            return other;
        }
        HandleSet added = other.minus(this);
        if (added.isEmpty()) {
            return this;
        }
        int[] both = Arrays.copyOf(handles, size() + added.size());
        System.arraycopy(added.handles, 0, both, size(), added.size());
        return of(both);
    }

    public HandleSet intersection(HandleSet other) {
        return filter(other::contains);
    }

    public HandleSet minus(HandleSet other) {
        return other.isEmpty() ? this : filter(handle -> !other.contains(handle));
    }

    public HandleSet filter(IntPredicate wanted) {
        int[] kept = new int[handles.length];
        int size = 0;
        for (int handle : handles) {
            if (wanted.test(handle)) {
                kept[size++] = handle;
            }
        }
        if (size == handles.length) {
            return this;
        }
        return size == 0 ? EMPTY : new HandleSet(Arrays.copyOf(kept, size));
    }

    public int[] toArray() {
        return handles.clone();
    }

    public List<Integer> toList() {
        return stream().boxed().toList();
    }

    public IntStream stream() {
        return Arrays.stream(handles);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HandleSet set && Arrays.equals(handles, set.handles);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(handles);
    }

    @Override
    public String toString() {
        return Arrays.toString(handles);
    }
}
