package hla.rti1516e;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ordo.lookup.Providers;

/** Finds the RTIs that are registered as {@link RtiFactory} services. One that fails to load hides no other. */
public class RtiFactoryFactory {
    /** Returns the first RTI on the class path. */
    public static RtiFactory getRtiFactory() throws RTIinternalError {
        Providers<RtiFactory> providers = Providers.of(RtiFactory.class);
        if (providers.found().isEmpty()) {
            throw notFound("No RTI was found: put an RTI's jar on the class path", providers.failures());
        }
        return providers.found().get(0);
    }

    /** Returns the RTI whose {@link RtiFactory#rtiName} is the given name. */
    public static RtiFactory getRtiFactory(String name) throws RTIinternalError {
        Providers<RtiFactory> providers = Providers.of(RtiFactory.class);
        for (RtiFactory factory : providers.found()) {
            if (factory.rtiName().equals(name)) {
                return factory;
            }
        }
        List<String> names = providers.found().stream().map(RtiFactory::rtiName).toList();
        throw notFound("No RTI is named \"" + name + "\"; the class path has " + names, providers.failures());
    }

    /** Returns every RTI, in the order of the class path. */
    public static Set<RtiFactory> getAvailableRtiFactories() {
        return new LinkedHashSet<>(Providers.of(RtiFactory.class).found());
    }

    private static RTIinternalError notFound(String message, List<Throwable> failures) {
        if (failures.isEmpty()) {
            return new RTIinternalError(message);
        }
        return new RTIinternalError(message + ". An RTI failed to load: " + failures.get(0), failures.get(0));
    }
}
