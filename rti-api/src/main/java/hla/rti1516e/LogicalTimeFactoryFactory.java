package hla.rti1516e;

import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.lookup.Providers;

/** Finds the logical time implementations that are registered as {@link LogicalTimeFactory} services. */
@SuppressWarnings("rawtypes") // The standard's signatures use the time types raw.
public class LogicalTimeFactoryFactory {
    /** Returns the implementation with the given name, or null if there is none; no name means HLAfloat64Time. */
    public static @Nullable LogicalTimeFactory getLogicalTimeFactory(@Nullable String name) {
        String wanted = name == null || name.isEmpty() ? HLAfloat64TimeFactory.NAME : name;
        for (LogicalTimeFactory factory : getAvailableLogicalTimeFactories()) {
            if (wanted.equals(factory.getName())) {
                return factory;
            }
        }
        return null;
    }

    /** Returns the first implementation of the given type, or null if there is none. */
    public static <T extends LogicalTimeFactory> @Nullable T getLogicalTimeFactory(Class<T> logicalTimeFactoryClass) {
        for (LogicalTimeFactory factory : getAvailableLogicalTimeFactories()) {
            if (logicalTimeFactoryClass.isInstance(factory)) {
                return logicalTimeFactoryClass.cast(factory);
            }
        }
        return null;
    }

    /** Returns every implementation, in the order of the class path. */
    public static Set<LogicalTimeFactory> getAvailableLogicalTimeFactories() {
        Providers<LogicalTimeFactory> providers = Providers.of(LogicalTimeFactory.class);
        if (!providers.failures().isEmpty()) {
            // These signatures leave no way to tell the caller.
            System.getLogger(LogicalTimeFactoryFactory.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "A logical time implementation failed to load.",
                            providers.failures().get(0));
        }
        return new LinkedHashSet<>(providers.found());
    }
}
