package org.ordo.exec;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.exec.save.SaveStore;
import org.ordo.net.guard.Guards;
import org.ordo.net.resume.Patience;
import org.ordo.net.trace.TraceFile;

/**
 * How an executive is set up.
 *
 * @param timeFactories where the factories of federations' own time types are found
 * @param trace where every federate's sends and deliveries go; null for nowhere
 */
public record ExecutiveOptions(
        SaveStore saves,
        ClassLoader timeFactories,
        FlowLimits flowLimits,
        @Nullable TraceFile trace,
        Guards guards,
        Patience patience) {
    public ExecutiveOptions(SaveStore saves, ClassLoader timeFactories, FlowLimits flowLimits) {
        this(saves, timeFactories, flowLimits, null, Guards.DEFAULT, Patience.DEFAULT);
    }

    public ExecutiveOptions(Path saveDirectory, ClassLoader timeFactories) {
        this(new SaveDirectory(saveDirectory), timeFactories, FlowLimits.DEFAULT);
    }

    public ExecutiveOptions withTrace(@Nullable TraceFile file) {
        return new ExecutiveOptions(saves, timeFactories, flowLimits, file, guards, patience);
    }

    public ExecutiveOptions withGuards(Guards given) {
        return new ExecutiveOptions(saves, timeFactories, flowLimits, trace, given, patience);
    }

    public ExecutiveOptions withPatience(Patience given) {
        return new ExecutiveOptions(saves, timeFactories, flowLimits, trace, guards, given);
    }
}
