package org.ordo.net.guard;

import java.util.Locale;

/** A bound on what an executive takes. Each is an option of {@code ordo exec}, and a system property when embedded. */
public enum Limit {
    MAX_FRAME_BYTES(256 << 20, Limit.GREETING_BYTES, 256 << 20),
    MAX_VALUE_BYTES(250 << 20, 1 << 10, 250 << 20),
    MAX_TAG_BYTES(250 << 20, 1 << 10, 250 << 20),
    MAX_NAME_BYTES(1 << 20, 1 << 8, 16 << 20),
    MAX_FOM_BYTES(200 << 20, 1 << 10, Integer.MAX_VALUE),
    MAX_FOM_MODULES(4096, 1, Integer.MAX_VALUE),
    /** The readers recurse, so the greatest is what a thread's stack allows. */
    MAX_FOM_DEPTH(128, 8, 512),
    MAX_CONNECTIONS(16_384, 1, Integer.MAX_VALUE),
    MAX_FEDERATIONS(4096, 1, Integer.MAX_VALUE),
    MAX_OBJECTS(20_000_000, 1, Integer.MAX_VALUE),
    HANDSHAKE_SECONDS(30, 1, 3600);

    /** The largest frame from a client that has yet to be authorized. */
    public static final int GREETING_BYTES = 64 << 10;

    private final int byDefault;
    private final int least;
    private final int greatest;

    Limit(int byDefault, int least, int greatest) {
        this.byDefault = byDefault;
        this.least = least;
        this.greatest = greatest;
    }

    public int byDefault() {
        return byDefault;
    }

    int greatest() {
        return greatest;
    }

    /** Gives its name without the dashes in front, such as {@code max-frame-bytes}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads a value, or throws with a sentence that begins with the key. */
    public int parse(String text) {
        long value = text.strip().matches("[0-9]{1,10}") ? Long.parseLong(text.strip()) : -1;
        if (value < least || value > greatest) {
            throw new IllegalArgumentException(
                    key() + " must be a whole number from " + least + " to " + greatest + ", not '" + text + "'.");
        }
        return (int) value;
    }
}
