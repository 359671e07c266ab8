package org.ordo.bundle;

import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** The federate's own SLF4J, 1.7 or 2, which the bundle's relocated classes can only reach by reflection. */
final class FederateSlf4j {
    // Joined at run time, because relocation rewrites every constant that has the whole prefix.
    private static final String PACKAGE = String.join(".", "org", "slf4j", "");
    private static final String PROVIDER_PROPERTY = String.join("", "slf", "4j.provider");

    private final Method getLogger;
    private final Map<Level, Method> isEnabled = new EnumMap<>(Level.class);
    private final Map<Level, Method> log = new EnumMap<>(Level.class);

    private FederateSlf4j(Class<?> loggerFactory) throws ReflectiveOperationException {
        getLogger = loggerFactory.getMethod("getLogger", String.class);
        Class<?> logger = getLogger.getReturnType();
        for (Level level : Level.values()) {
            String name = level.name().toLowerCase(Locale.ROOT);
            isEnabled.put(level, logger.getMethod("is" + level.name().charAt(0) + name.substring(1) + "Enabled"));
            log.put(level, logger.getMethod(name, String.class, Throwable.class));
        }
    }

    /** Finds the federate's SLF4J, if it has a back end that logs somewhere. */
    static Optional<FederateSlf4j> find() {
        return Stream.of(Thread.currentThread().getContextClassLoader(), FederateSlf4j.class.getClassLoader())
                .filter(Objects::nonNull)
                .flatMap(loader -> find(loader).stream())
                .findFirst();
    }

    private static Optional<FederateSlf4j> find(ClassLoader loader) {
        try {
            Class<?> factory = Class.forName(PACKAGE + "LoggerFactory", false, loader);
            if (!hasBackEnd(factory.getClassLoader())) {
                return Optional.empty();
            }
            String bound = factory.getMethod("getILoggerFactory")
                    .invoke(null)
                    .getClass()
                    .getSimpleName();
            return bound.equals("NOPLoggerFactory") ? Optional.empty() : Optional.of(new FederateSlf4j(factory));
        } catch (ReflectiveOperationException | LinkageError | ServiceConfigurationError absentOrBroken) {
            return Optional.empty();
        }
    }

    /** Looks where SLF4J would, because starting it without a back end makes it complain. */
    private static boolean hasBackEnd(ClassLoader loader) throws ClassNotFoundException {
        Class<?> provider;
        try {
            provider = Class.forName(PACKAGE + "spi.SLF4JServiceProvider", false, loader);
        } catch (ClassNotFoundException beforeVersion2) {
            return Class.forName(PACKAGE + "impl.StaticLoggerBinder", false, loader) != null;
        }
        return !System.getProperty(PROVIDER_PROPERTY, "").isEmpty()
                || ServiceLoader.load(provider, loader).stream().findAny().isPresent();
    }

    /** Returns the federate's logger of that name. What it fails to log goes to the fallback. */
    LogSink sink(String name, LogSink fallback) {
        try {
            return new Sink(getLogger.invoke(null, name), fallback);
        } catch (ReflectiveOperationException e) {
            return fallback;
        }
    }

    private final class Sink implements LogSink {
        private final Object logger;
        private final LogSink fallback;

        Sink(Object logger, LogSink fallback) {
            this.logger = logger;
            this.fallback = fallback;
        }

        @Override
        public boolean isEnabled(Level level) {
            try {
                return (Boolean) Objects.requireNonNull(isEnabled.get(level)).invoke(logger);
            } catch (ReflectiveOperationException e) {
                return fallback.isEnabled(level);
            }
        }

        @Override
        public void write(Level level, String message, @Nullable Throwable cause) {
            try {
                Objects.requireNonNull(log.get(level)).invoke(logger, message, cause);
            } catch (ReflectiveOperationException e) {
                fallback.write(level, message, cause);
            }
        }
    }
}
