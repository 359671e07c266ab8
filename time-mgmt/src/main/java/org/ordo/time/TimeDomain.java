package org.ordo.time;

import java.util.Optional;

/** A federation's time type. Decoding throws {@link IllegalArgumentException} for what is not on the time axis. */
public interface TimeDomain {
    String DEFAULT_NAME = "HLAfloat64Time";

    String name();

    Time initial();

    Time decodeTime(byte[] encoded);

    Interval decodeInterval(byte[] encoded);

    /** Finds a standard type, or else a {@code LogicalTimeFactory} service; the empty name is the default. */
    static Optional<TimeDomain> find(String name, ClassLoader factories) {
        return standard(name).or(() -> FactoryDomain.load(name, factories));
    }

    /** Gives the type of a {@code LogicalTimeFactory} that has been found already. */
    static TimeDomain of(String name, Object factory) {
        return standard(name).orElseGet(() -> FactoryDomain.around(name, factory));
    }

    private static Optional<TimeDomain> standard(String name) {
        return switch (name) {
            case "", DEFAULT_NAME -> Optional.of(new Float64Domain());
            case Integer64Domain.NAME -> Optional.of(new Integer64Domain());
            default -> Optional.empty();
        };
    }
}
