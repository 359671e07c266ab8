package org.ordo.exec.save;

import java.io.IOException;

/** Where saves are kept. Federations on different lanes may call it at once. */
public interface SaveStore {
    /** Stores a save whole or not at all, in place of an earlier one with that label. */
    void write(String federation, String label, byte[] content) throws IOException;

    /** Reads a save, or throws with the reason. */
    byte[] read(String federation, String label) throws IOException;
}
