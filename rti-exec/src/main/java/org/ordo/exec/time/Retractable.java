package org.ordo.exec.time;

import java.util.List;
import org.ordo.time.Time;

/**
 * A message that its sender may still retract.
 *
 * @param deletedObject the instance that it deletes, or 0
 * @param copies a receiver stands once for each part of the message that went to it
 */
public record Retractable(long serial, Time time, long deletedObject, List<Copy> copies) {
    /** One part of the message, for one receiver. */
    public record Copy(int receiver, long sequence) {}
}
