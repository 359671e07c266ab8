package org.ordo.conformance.bridge;

import java.lang.reflect.ParameterizedType;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Live views of the RTI's collections, whose members are of the other version of the API. */
final class Views {
    private final Class<?> shown;
    private final Class<?> held;
    private final Mirror mirror;

    private Views(Class<?> type, Mirror mirror) {
        shown = (Class<?>) ((ParameterizedType) Stream.of(type.getGenericInterfaces())
                        .filter(ParameterizedType.class::isInstance)
                        .findFirst()
                        .orElseThrow())
                .getActualTypeArguments()[0];
        held = Types.counterpart(shown).orElseThrow();
        this.mirror = mirror;
    }

    /** A view that does what the given type of the API inherits from Java's collections; null if it is none. */
    @SuppressWarnings("unchecked") // The members are converted to what the collection holds.
    static @Nullable Object of(Object original, Class<?> type, Mirror mirror) {
        if (Set.class.isAssignableFrom(type)) {
            return new Views(type, mirror).set((Set<Object>) original);
        } else if (List.class.isAssignableFrom(type)) {
            return new Views(type, mirror).list((List<Object>) original);
        }
        return Map.class.isAssignableFrom(type) ? new Views(type, mirror).map((Map<Object, byte[]>) original) : null;
    }

    static <F, T> Iterator<T> iterator(Iterator<F> original, Function<F, T> convert) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return original.hasNext();
            }

            @Override
            public T next() {
                return convert.apply(original.next());
            }

            @Override
            public void remove() {
                original.remove();
            }
        };
    }

    private Object show(Object member) {
        return mirror.as(shown, member);
    }

    private Object hold(Object member) {
        return mirror.as(held, member);
    }

    private Set<Object> set(Set<Object> original) {
        return new AbstractSet<>() {
            @Override
            public Iterator<Object> iterator() {
                return Views.iterator(original.iterator(), Views.this::show);
            }

            @Override
            public int size() {
                return original.size();
            }

            @Override
            public boolean add(Object member) {
                return original.add(hold(member));
            }

            @Override
            public boolean contains(Object member) {
                return shown.isInstance(member) && original.contains(hold(member));
            }

            @Override
            public boolean remove(Object member) {
                return shown.isInstance(member) && original.remove(hold(member));
            }
        };
    }

    private List<Object> list(List<Object> original) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return show(original.get(index));
            }

            @Override
            public int size() {
                return original.size();
            }

            @Override
            public void add(int index, Object member) {
                original.add(index, hold(member));
            }
        };
    }

    private Map<Object, byte[]> map(Map<Object, byte[]> original) {
        return new AbstractMap<>() {
            @Override
            public Set<Map.Entry<Object, byte[]>> entrySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Map.Entry<Object, byte[]>> iterator() {
                        return Views.iterator(
                                original.entrySet().iterator(),
                                entry -> Map.entry(show(entry.getKey()), entry.getValue()));
                    }

                    @Override
                    public int size() {
                        return original.size();
                    }
                };
            }

            @Override
            public byte @Nullable [] put(Object key, byte[] value) {
                return original.put(hold(key), value);
            }
        };
    }
}
