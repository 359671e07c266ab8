package org.ordo.exec.inspect;

import org.jspecify.annotations.Nullable;

/**
 * A federation in a list. {@code stalledBy} names the first blocker that has stalled; a restore is {@code saving} too.
 */
public record Summary(
        String name, int federates, long objects, @Nullable String stalledBy, boolean saving) {}
