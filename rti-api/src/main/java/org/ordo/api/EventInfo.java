package org.ordo.api;

import hla.rti1516e.MessageRetractionHandle;
import org.jspecify.annotations.Nullable;

/** Ordo's supplemental reflect, receive and remove information can be cast to this. */
public interface EventInfo {
    /** Gives the handle that {@code requestRetraction} would name; null when the event cannot be retracted. */
    @Nullable
    MessageRetractionHandle retractionHandle();
}
