package org.ordo.lrc.settings;

import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a federate has put on its class path. */
public final class ClassPath {
    private ClassPath() {}

    public static @Nullable InputStream resource(String name) {
        return Stream.of(Thread.currentThread().getContextClassLoader(), ClassPath.class.getClassLoader())
                .filter(Objects::nonNull)
                .map(loader -> loader.getResourceAsStream(name.replaceFirst("^/", "")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
