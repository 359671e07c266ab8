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
        return switch (name) {
            case "", DEFAULT_NAME -> Optional.of(new Float64Domain());
            case Integer64Domain.NAME -> Optional.of(new Integer64Domain());
            default -> FactoryDomain.load(name, factories);
        };
    }
}
