package org.ordo.exec.time;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ordo.time.Time;

/** One sender's retractable messages. They expire as its time advances, which bounds their number. */
public final class Retractables {
    private final Map<Long, Retractable> bySerial = new LinkedHashMap<>();
    private final NavigableSet<Retractable> byTime =
            new TreeSet<>(Comparator.comparing(Retractable::time).thenComparingLong(Retractable::serial));

    public Collection<Retractable> all() {
        return Collections.unmodifiableCollection(bySerial.values());
    }

    public void add(Retractable message) {
        bySerial.put(message.serial(), message);
        byTime.add(message);
    }

    @Nullable
    Retractable find(long serial) {
        return bySerial.get(serial);
    }

    void remove(Retractable message) {
        bySerial.remove(message.serial());
        byTime.remove(message);
    }

    /** Drops the messages with timestamps up to a time, or all for null. */
    void expire(@Nullable Time upTo, Audience audience) {
        while (!byTime.isEmpty()
                && (upTo == null || !upTo.isBefore(byTime.first().time()))) {
            Retractable expired = byTime.first();
            remove(expired);
            if (expired.deletedObject() != 0) {
                audience.deletionStands(expired.deletedObject());
            }
        }
    }
}
