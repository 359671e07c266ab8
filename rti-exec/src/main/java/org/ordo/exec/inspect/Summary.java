package org.ordo.exec.inspect;

import org.jspecify.annotations.Nullable;

/** A federation in a list. {@code stalledBy} names the first blocker that has stalled. */
public record Summary(
        String name, int federates, long objects, @Nullable String stalledBy) {}
