package org.ordo.conformance.bridge;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ordo.conformance.Api;

/** Finds the type that stands, in the other version of the API, for a given one. */
public final class Types {
    /** The 2025 exceptions that the scenarios know by another name. */
    private static final Map<String, String> OLD_NAMES = Map.of(
            "CouldNotOpenFOM", "CouldNotOpenFDD",
            "ErrorReadingFOM", "ErrorReadingFDD",
            "InvalidFOM", "ErrorReadingFDD",
            "InvalidMIM", "ErrorReadingMIM",
            "InconsistentFOM", "InconsistentFDD",
            "InvalidTransportationTypeHandle", "InvalidTransportationType",
            "InvalidObjectInstanceHandle", "ObjectInstanceNotKnown");

    private static final Map<Class<?>, Optional<Class<?>>> COUNTERPARTS = new ConcurrentHashMap<>();

    private Types() {}

    /** The type in the 2010 API; itself if it is not of the 2025 API, or is new there. */
    public static Class<?> in2010(Class<?> type) {
        return Api.HLA_2010.has(type) ? type : counterpart(type).orElse(type);
    }

    static Optional<Class<?>> counterpart(Class<?> type) {
        if (type.isArray()) {
            return counterpart(type.getComponentType()).map(Class::arrayType);
        }
        return COUNTERPARTS.computeIfAbsent(type, Types::find);
    }

    public static boolean isStandard(Class<?> type) {
        return Api.HLA_2010.has(type) || Api.HLA_2025.has(type);
    }

    /** The interfaces of one version of the API that a class implements, by whatever way. */
    static Stream<Class<?>> interfaces(Class<?> type, Api api) {
        return Stream.<Class<?>>concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), interfaces(parent, api)))
                .filter(parent -> parent.isInterface() && api.has(parent))
                .distinct();
    }

    private static Optional<Class<?>> find(Class<?> type) {
        if (!isStandard(type)) {
            return Optional.empty();
        }
        String root = (Api.HLA_2010.has(type) ? Api.HLA_2025 : Api.HLA_2010).packageName();
        String name = OLD_NAMES.getOrDefault(type.getSimpleName(), type.getSimpleName());
        return Stream.of(".", ".time.", ".encoding.", ".exceptions.")
                .flatMap(part -> load(root + part + name))
                .findFirst();
    }

    private static Stream<Class<?>> load(String name) {
        try {
            return Stream.of(Class.forName(name, false, Types.class.getClassLoader()));
        } catch (ClassNotFoundException inAnotherPackage) {
            return Stream.empty();
        }
    }
}
