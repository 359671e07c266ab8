package org.ordo.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordo.lab.ordering.BattlefieldLab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ordo lab battlefield}. */
@Command(
        name = "battlefield",
        sortOptions = false,
        description = "Count the violations of causality in a battle, under five orders.")
final class BattlefieldCommand implements Callable<Integer> {
    private static final int MOST_GROUPS = 32;
    private static final int MOST_RUNS = 100_000;
    private static final int TANKS_PER_GROUP = 100;

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--runs", paramLabel = "N", description = "The runs of each case. Default: ${DEFAULT-VALUE}.")
    int runs = 90;

    @Option(
            names = "--groups",
            paramLabel = "N",
            split = ",",
            description = "The numbers of tank groups. Default: 1,2,4,8, or 8 with --json.")
    @Nullable
    List<Integer> groups;

    @Option(names = "--seed", paramLabel = "N", description = "Decides hits and delays. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Mixin
    LabOutput output = new LabOutput();

    @Override
    public Integer call() throws JobFailedException {
        List<Integer> counts = groups != null ? groups : output.json ? List.of(8) : List.of(1, 2, 4, 8);
        check("--runs", runs, MOST_RUNS);
        counts.forEach(count -> check("--groups", count, MOST_GROUPS));
        if (counts.isEmpty()) {
            check("--groups", 0, MOST_GROUPS);
        }
        return output.show("battlefield", log -> BattlefieldLab.run(counts, TANKS_PER_GROUP, runs, seed, log));
    }

    private void check(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new ParameterException(
                    Objects.requireNonNull(spec).commandLine(),
                    option + " must be from 1 to " + most + ", not " + value + ".");
        }
    }
}
