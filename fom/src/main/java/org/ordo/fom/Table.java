package org.ordo.fom;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Declarations.Row;

/** One of the merged tables that are keyed by name. What the MIM defines stands, whatever a module repeats. */
final class Table<T> {
    private final String kind;
    private final Map<String, Row<T>> rows = new LinkedHashMap<>();
    private final Set<String> fromMim = new HashSet<>();

    /** Joins two declarations of one name. */
    interface Rule<T> {
        T join(Repeat repeat, T before, T now) throws FomException;
    }

    Table(String kind) {
        this.kind = kind;
    }

    void merge(List<Row<T>> added, boolean isMim, Rule<T> rule, List<String> warnings) throws FomException {
        for (Row<T> row : added) {
            Row<T> before = rows.putIfAbsent(row.name(), row);
            if (isMim) {
                fromMim.add(row.name());
            }
            if (before == null) {
                continue;
            }
            Repeat repeat = new Repeat(kind, row.name(), before.origin(), row.origin());
            boolean stands = !isMim && fromMim.contains(row.name());
            try {
                T joined = rule.join(repeat, before.value(), row.value());
                rows.put(row.name(), stands ? before : new Row<>(before.origin(), row.name(), joined));
            } catch (FomException conflict) {
                if (!stands) {
                    throw conflict;
                }
                warnings.add(conflict.getMessage() + "; the MIM's definition stands");
            }
        }
    }

    @Nullable
    Row<T> get(String name) {
        return rows.get(name);
    }

    Collection<Row<T>> rows() {
        return rows.values();
    }
}
