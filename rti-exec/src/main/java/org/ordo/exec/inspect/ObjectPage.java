package org.ordo.exec.inspect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Object instances in the order of their registration. Handles are text, since JSON readers round such numbers.
 *
 * @param next where the following page starts; null on the last one
 */
public record ObjectPage(List<Instance> objects, @Nullable String next) {
    /** An instance. It is {@code deleted} while some federate has yet to reach the time of its deletion. */
    public record Instance(
            String handle, String name, String objectClass, boolean deleted, long knownTo, List<Owner> owners) {}

    /** The attributes that one federate owns. {@code federate} is null for those that none does. */
    public record Owner(@Nullable String federate, List<String> attributes) {}
}
