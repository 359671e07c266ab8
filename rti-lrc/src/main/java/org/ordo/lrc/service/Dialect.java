package org.ordo.lrc.service;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.FederationList;
import org.ordo.net.wire.StatusList;

/** Makes and reads the collections, records and constants of one version of the API. */
public interface Dialect {
    Set<?> attributes(List<Integer> handles);

    Set<?> dimensions(HandleSet handles);

    Set<?> federates(List<Integer> handles);

    Set<?> regions(List<Long> handles);

    Set<?> federations(FederationList list);

    Object[] saveStatuses(StatusList list);

    Object[] restoreStatuses(StatusList list);

    Object retractionReturn(@Nullable OrdoMessageRetractionHandle handle);

    Object timeQuery(@Nullable Object time);

    Object rangeBounds(Range range);

    long lower(Object rangeBounds);

    long upper(Object rangeBounds);

    Set<?> attributesOf(Object association);

    Set<?> regionsOf(Object association);

    Enum<?> orderType(boolean timestampOrder);

    Enum<?> resignAction(String name);

    Enum<?> pointFailure(String name);

    Enum<?> saveFailure(String name);

    Enum<?> restoreFailure(String name);

    static <F, T, S extends Set<T>> S fill(S set, List<F> from, Function<F, T> convert) {
        from.forEach(each -> set.add(convert.apply(each)));
        return set;
    }
}
