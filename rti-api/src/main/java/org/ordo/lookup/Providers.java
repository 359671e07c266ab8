package org.ordo.lookup;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The providers of a service, and why any others could not be loaded.
 *
 * <p>Hosts such as plug-in systems and scripting tools often leave the context class loader unset or blind to the
 * RTI, so the loaders of the calling classes (this API's among them) and the system's are searched after it.
 */
public record Providers<S>(List<S> found, List<Throwable> failures) {
    /** A loader that cannot list its resources fails anew on every attempt. */
    private static final int MAX_FAILURES_PER_LOADER = 32;

    public static <S> Providers<S> of(Class<S> service) {
        Map<Class<?>, S> found = new LinkedHashMap<>();
        List<Throwable> failures = new ArrayList<>();
        for (ClassLoader loader : loaders()) {
            Iterator<ServiceLoader.Provider<S>> providers =
                    ServiceLoader.load(service, loader).stream().iterator();
            int failureLimit = failures.size() + MAX_FAILURES_PER_LOADER;
            while (failures.size() < failureLimit) {
                try {
                    if (!providers.hasNext()) {
                        break;
                    }
                    ServiceLoader.Provider<S> provider = providers.next();
                    found.computeIfAbsent(provider.type(), type -> provider.get());
                } catch (ServiceConfigurationError | LinkageError broken) {
                    failures.add(broken);
                }
            }
        }
        return new Providers<>(List.copyOf(found.values()), failures);
    }

    private static Set<ClassLoader> loaders() {
        Set<ClassLoader> loaders = new LinkedHashSet<>();
        loaders.add(Thread.currentThread().getContextClassLoader());
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .forEach(frame -> loaders.add(frame.getDeclaringClass().getClassLoader()));
        loaders.add(ClassLoader.getSystemClassLoader());
        loaders.remove(null);
        return loaders;
    }
}
