package org.ordo.net.guard;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Fault;

/** The value of each {@link Limit}. The LRC is told them, so that it refuses a call before anything is sent. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(new EnumMap<>(Limit.class));

    /** For saves, which have to open whatever the limits were when they were made. */
    public static final Limits WIDEST = parse(limit -> Integer.toString(limit.greatest()));

    private final Map<Limit, Integer> changed;
    private final int harmlessMessageBytes;

    private Limits(Map<Limit, Integer> changed) {
        this.changed = changed;
        harmlessMessageBytes = Math.min(
                get(Limit.MAX_FRAME_BYTES) / 2, Math.min(get(Limit.MAX_VALUE_BYTES), get(Limit.MAX_TAG_BYTES)));
    }

    /**
     * Reads each limit for which there is a text.
     *
     * @throws IllegalArgumentException with a sentence that begins with the key
     */
    public static Limits parse(Function<Limit, @Nullable String> texts) {
        Map<Limit, Integer> changed = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            String text = texts.apply(limit);
            if (text != null) {
                changed.put(limit, limit.parse(text));
            }
        }
        return new Limits(changed);
    }

    public static Limits fromWire(Map<String, Integer> byKey) {
        Map<Limit, Integer> changed = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            changed.put(limit, byKey.getOrDefault(limit.key(), limit.byDefault()));
        }
        return new Limits(changed);
    }

    public Map<String, Integer> toWire() {
        Map<String, Integer> byKey = new TreeMap<>();
        for (Limit limit : Limit.values()) {
            byKey.put(limit.key(), get(limit));
        }
        return Collections.unmodifiableMap(byKey);
    }

    public int get(Limit limit) {
        return changed.getOrDefault(limit, limit.byDefault());
    }

    /** Refuses an amount beyond a limit. The subject is a sentence up to the amount, such as "The tag has". */
    public void require(Limit limit, long amount, String subject) {
        require(limit, amount, subject, Fault.RTI_INTERNAL_ERROR);
    }

    public void require(Limit limit, long amount, String subject, Fault fault) {
        if (amount > get(limit)) {
            throw fault.because(excess(limit, amount, subject) + ".");
        }
    }

    /** Says that an amount is beyond a limit, and names the setting. */
    public String excess(Limit limit, long amount, String subject) {
        String unit = limit.key().substring(limit.key().lastIndexOf('-') + 1);
        return subject + " " + amount + " " + unit + ", and the executive's limit " + limit.key() + " is " + get(limit);
    }

    /** Tells whether a message of this size can be beyond any limit. Most cannot, and are not looked at. */
    public boolean mayExclude(long messageBytes) {
        return messageBytes > harmlessMessageBytes;
    }
}
