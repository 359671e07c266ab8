package org.ordo.exec.save;

import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Where saves are kept. It is called off the lanes, and may be slow. Several threads may call at once. */
public interface SaveStore {
    /** Stores a save whole or not at all, in place of an earlier one with that label. */
    void write(String federation, String label, byte[] content) throws IOException;

    /** Stores a save unless it has been called off by the last moment. Any thread may ask {@code wanted}. */
    default void write(String federation, String label, byte[] content, BooleanSupplier wanted) throws IOException {
        if (wanted.getAsBoolean()) {
            write(federation, label, content);
        }
    }

    /** Reads a save, or throws with the reason. */
    byte[] read(String federation, String label) throws IOException;
}
