package org.ordo.fuzz;

import java.io.IOException;
import org.ordo.exec.save.SaveStore;

/** Keeps the last save in memory, and gives it out under any label. */
final class Shelf implements SaveStore {
    private volatile byte[] save;

    @Override
    public void write(String federation, String label, byte[] content) {
        save = content.clone();
    }

    @Override
    public byte[] read(String federation, String label) throws IOException {
        if (save == null) {
            throw new IOException("there is no such save");
        }
        return save.clone();
    }
}
