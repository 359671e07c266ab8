package hla.rti1516_2025.auth;

import org.jspecify.annotations.Nullable;
import org.ordo.lookup.Providers;

/** Finds the authorizers that are registered as {@link AuthorizerFactory} services. */
public class AuthorizerFactoryFactory {
    /** Returns the factory with the given name, or null if there is none. */
    public static @Nullable AuthorizerFactory getAuthorizerFactory(String authorizerName) {
        for (AuthorizerFactory factory : Providers.of(AuthorizerFactory.class).found()) {
            if (factory.getName().equals(authorizerName)) {
                return factory;
            }
        }
        return null;
    }
}
