package org.ordo.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordo.lab.ordering.ExperimentLab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ordo lab run}. */
@Command(name = "run", description = "Compare message orders on the workload in an experiment file.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The experiment; see docs/laboratory.md.")
    @Nullable
    Path file;

    @Mixin
    LabOutput output = new LabOutput();

    @Override
    public Integer call() throws JobFailedException {
        return output.show("experiment", log -> ExperimentLab.run(Objects.requireNonNull(file), log));
    }
}
