package org.ordo.lab;

import java.nio.file.Path;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;

/** Makes the executives of experiments. */
public final class Executives {
    private Executives() {}

    /** Nobody saves, so its folder for saves is never made. */
    public static Executive withoutSaves() {
        return new Executive(new ExecutiveOptions(Path.of("ordo-saves"), Executives.class.getClassLoader()));
    }
}
