package org.ordo.conformance.bridge;

import hla.rti1516e.encoding.ByteWrapper;
import org.jspecify.annotations.Nullable;

/** Carries a byte wrapper's position between the two versions, whose wrappers then share the array. */
final class Wrappers {
    private Wrappers() {}

    static Object copy(Object original) {
        if (original instanceof ByteWrapper old) {
            var copy = new hla.rti1516_2025.encoding.ByteWrapper(old.array(), 0, old.getPos() + old.remaining());
            copy.advance(old.getPos());
            return copy;
        }
        var modern = (hla.rti1516_2025.encoding.ByteWrapper) original;
        ByteWrapper copy = new ByteWrapper(modern.array(), 0, modern.getPos() + modern.remaining());
        copy.advance(modern.getPos());
        return copy;
    }

    /** Moves a scenario's wrapper to where the RTI has left its copy. */
    static void catchUp(@Nullable Object original, @Nullable Object copy) {
        if (original instanceof ByteWrapper old && copy instanceof hla.rti1516_2025.encoding.ByteWrapper modern) {
            old.reassign(modern.array(), 0, modern.getPos() + modern.remaining());
            old.advance(modern.getPos());
        }
    }
}
