package org.ordo.fom;

import org.jspecify.annotations.Nullable;

/**
 * A dimension for data distribution management.
 *
 * @param dataType NA if no module gives exactly one
 * @param upperBound {@link #UNBOUNDED} if no module gives one
 * @param defaultRange the range of a region that leaves the dimension out; null if it is then excluded from matching
 */
public record Dimension(
        int handle,
        String name,
        String dataType,
        long upperBound,
        @Nullable Range defaultRange) implements Named {
    public static final long UNBOUNDED = Long.MAX_VALUE;
}
