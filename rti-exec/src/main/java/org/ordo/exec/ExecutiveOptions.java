package org.ordo.exec;

import java.nio.file.Path;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.exec.save.SaveStore;

/**
 * How an executive is set up.
 *
 * @param timeFactories where the factories of federations' own time types are found
 */
public record ExecutiveOptions(SaveStore saves, ClassLoader timeFactories, FlowLimits flowLimits) {
    public ExecutiveOptions(Path saveDirectory, ClassLoader timeFactories) {
        this(new SaveDirectory(saveDirectory), timeFactories, FlowLimits.DEFAULT);
    }
}
