package org.ordo.cli.traffic;

import java.util.ArrayList;
import java.util.List;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.fom.ClassNames;
import org.ordo.fom.ObjectModel;
import picocli.CommandLine.Option;

/** Chooses the classes that {@code --class} names, and their subclasses; without it, all but the MOM's. */
final class ClassFilter {
    @Option(
            names = "--class",
            paramLabel = "NAME",
            split = ",",
            description = "Only these classes and their subclasses. The last part of a name is enough. Default:"
                    + " all but HLAmanager.")
    private List<String> names = new ArrayList<>();

    boolean accepts(String className) {
        return names.isEmpty()
                ? !Models.isMom(className)
                : names.stream().anyMatch(name -> ("." + className + ".").contains("." + name + "."));
    }

    /** Fails for a name that the model lacks. */
    void check(ObjectModel model) throws JobFailedException {
        for (String name : names) {
            ClassNames.find(model, name);
        }
    }
}
