package org.ordo.exec.mom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.FederationState;
import org.ordo.fom.Attribute;
import org.ordo.fom.HandleSet;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.Standard;

/**
 * How the attributes of one MOM object class get their values, and when they are updated unasked.
 *
 * @param <S> what an instance stands for
 */
final class AttributeTable<S> {
    private final String className;
    private final Map<String, BiFunction<S, Standard, byte[]>> values = new LinkedHashMap<>();
    private final Set<String> byStandard = new HashSet<>();
    private final Map<Change, List<String>> occasions = new EnumMap<>(Change.class);

    AttributeTable(String className) {
        this.className = className;
    }

    /** Adds an attribute; one without an occasion is static. */
    void add(String name, Function<S, byte[]> value, Change... updatedOn) {
        put(name, (subject, standard) -> value.apply(subject), updatedOn);
    }

    /** Adds an attribute whose value depends on who reads it. */
    void addByStandard(String name, BiFunction<S, Standard, byte[]> value, Change... updatedOn) {
        byStandard.add(name);
        put(name, value, updatedOn);
    }

    boolean isByStandard(Attribute attribute) {
        return byStandard.contains(attribute.name());
    }

    private void put(String name, BiFunction<S, Standard, byte[]> value, Change... updatedOn) {
        values.put(name, value);
        for (Change change : updatedOn) {
            occasions.computeIfAbsent(change, none -> new ArrayList<>()).add(name);
        }
    }

    /** Gives the class, unless the MIM lacks it. */
    @Nullable
    ObjectClass objectClass(FederationState state) {
        return state.model().objectClass(className);
    }

    HandleSet attributes(ObjectClass objectClass) {
        return handles(objectClass, values.keySet());
    }

    HandleSet updatedOn(Change change, ObjectClass objectClass) {
        return handles(objectClass, occasions.getOrDefault(change, List.of()));
    }

    /** Gives a value; null for the privilege to delete, which has none. */
    byte @Nullable [] value(Attribute attribute, S subject, Standard reader) {
        BiFunction<S, Standard, byte[]> value = values.get(attribute.name());
        return value == null ? null : value.apply(subject, reader);
    }

    private static HandleSet handles(ObjectClass objectClass, Collection<String> names) {
        return HandleSet.of(names.stream()
                .map(objectClass::attribute)
                .filter(Objects::nonNull)
                .map(Attribute::handle)
                .toList());
    }
}
