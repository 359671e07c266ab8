package org.ordo.exec.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.fom.ObjectClass;
import org.ordo.net.wire.Fault;

/** Collects one page of instances in short steps, so that a search through millions does not hold the lane up. */
public final class ObjectSearch {
    private static final int STEP = 4096;
    /** Beyond so many handles for each live instance, a copy of the table is quicker than trying every handle. */
    private static final int SPARSE = 8;

    private final FederationState state;
    private final ObjectQuery query;
    private final Pattern search;
    private final Set<Integer> wantedClasses;
    private final Set<Integer> matchingClasses;
    private final Set<Integer> matchingOwners;
    private final @Nullable Set<Integer> wantedOwner;
    private final PrimitiveIterator.OfLong candidates;
    private final List<ObjectPage.Instance> found = new ArrayList<>();

    ObjectSearch(FederationState state, ObjectQuery query, @Nullable Member owner) {
        this.state = state;
        this.query = query;
        search = Pattern.compile(query.search(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        wantedClasses = classes(wanted(query.objectClass()));
        // Every class is below the root, so its name would match them all.
        matchingClasses =
                classes(each -> matches(each.name().substring(each.name().indexOf('.') + 1)));
        matchingOwners = state.members().stream()
                .filter(member -> matches(member.name()))
                .map(Member::handle)
                .collect(Collectors.toSet());
        wantedOwner = owner == null ? null : Set.of(owner.handle());
        candidates = candidates().iterator();
    }

    /** Goes on a little, and gives the page once it is complete. Only the federation's lane may call. */
    public Optional<ObjectPage> step() {
        for (int i = 0; i < STEP && candidates.hasNext(); i++) {
            ObjectInstance object = state.objects().find(candidates.nextLong());
            if (object != null && isWanted(object)) {
                if (found.size() == query.limit()) {
                    return Optional.of(
                            new ObjectPage(found, found.get(found.size() - 1).handle()));
                }
                found.add(describe(object));
            }
        }
        return candidates.hasNext() ? Optional.empty() : Optional.of(new ObjectPage(found, null));
    }

    /** Handles rise with each registration, so they resume a walk that the table's own iterator could not. */
    private LongStream candidates() {
        long last = state.lastHandle();
        long after = Math.min(last, Math.max(query.after(), last - FederationState.serialOf(last)));
        if (last - after <= STEP + SPARSE * new ModelReading(state).objects()) {
            return LongStream.rangeClosed(after + 1, last);
        }
        return state.objects().all().stream().mapToLong(object -> object.handle() > after ? object.handle() : 0);
    }

    private Predicate<ObjectClass> wanted(@Nullable String className) {
        if (className == null) {
            return each -> !ModelReading.isOfMom(each);
        }
        ObjectClass named = state.model().objectClass(className);
        if (named == null) {
            throw Fault.NAME_NOT_FOUND.because("The FOM has no object class \"" + className + "\".");
        }
        return each -> each.isA(named.handle());
    }

    private Set<Integer> classes(Predicate<ObjectClass> which) {
        return state.model().objectClasses().stream()
                .filter(which)
                .map(ObjectClass::handle)
                .collect(Collectors.toSet());
    }

    private boolean isWanted(ObjectInstance object) {
        return wantedClasses.contains(object.registeredClass())
                && (wantedOwner == null || isOwnedByAny(object, wantedOwner))
                && (matchingClasses.contains(object.registeredClass())
                        || isOwnedByAny(object, matchingOwners)
                        || matches(object.name()));
    }

    private boolean matches(String text) {
        return search.matcher(text).find();
    }

    private static boolean isOwnedByAny(ObjectInstance object, Set<Integer> federates) {
        return object.transfers().isEmpty()
                ? federates.contains(object.registrar())
                : object.everOwned().stream().map(object::ownerOf).anyMatch(federates::contains);
    }

    private ObjectPage.Instance describe(ObjectInstance object) {
        ObjectClass objectClass = state.objectClass(object.registeredClass());
        Map<String, List<String>> byOwner = new TreeMap<>(Comparator.nullsLast(Comparator.<String>naturalOrder()));
        for (int attribute : objectClass.attributes().toArray()) {
            Member owner = state.member(object.ownerOf(attribute));
            byOwner.computeIfAbsent(owner == null ? null : owner.name(), first -> new ArrayList<>())
                    .add(FederationState.attribute(objectClass, attribute).name());
        }
        return new ObjectPage.Instance(
                Long.toString(object.handle()),
                object.name(),
                objectClass.name(),
                !object.isAlive(),
                object.views().stream().filter(view -> !view.forgotten).count(),
                byOwner.entrySet().stream()
                        .map(owned -> new ObjectPage.Owner(owned.getKey(), owned.getValue()))
                        .toList());
    }
}
