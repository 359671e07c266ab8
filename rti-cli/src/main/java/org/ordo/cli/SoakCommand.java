package org.ordo.cli;

import com.google.gson.GsonBuilder;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordo.soak.Soak;
import org.ordo.soak.SoakReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ordo soak}. */
@Command(
        name = "soak",
        sortOptions = false,
        description = "Kill, stop and cut off federates on loopback, and check that no message is lost.")
final class SoakCommand implements Callable<Integer> {
    private static final int MOST_MINUTES = 100_000;
    private static final int MOST_FEDERATES = 64;
    private static final Duration MEAN_GAP = Duration.ofSeconds(4);

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--minutes", paramLabel = "N", description = "How long to run. Default: ${DEFAULT-VALUE}.")
    int minutes = 20;

    @Option(names = "--federates", paramLabel = "N", description = "How many processes. Default: ${DEFAULT-VALUE}.")
    int federates = 8;

    @Option(names = "--topology", paramLabel = "NAME", description = "relay or direct. Default: ${DEFAULT-VALUE}.")
    String topology = "relay";

    @Option(names = "--seed", paramLabel = "N", description = "Decides the faults. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--json", description = "Print the figures as JSON.")
    boolean json;

    @Override
    public Integer call() throws JobFailedException, InterruptedException {
        Usage.within(spec, "--minutes", minutes, 1, MOST_MINUTES);
        Usage.within(spec, "--federates", federates, 2, MOST_FEDERATES);
        if (!List.of("relay", "direct").contains(topology)) {
            throw Usage.wrong(spec, "--topology must be relay or direct, not " + topology + ".");
        }
        if (File.separatorChar != '/') {
            throw new JobFailedException("The soak stops processes with SIGSTOP. Run it on Linux or macOS.");
        }
        SoakReport report;
        try {
            report = Soak.run(
                    new Soak.Plan(Duration.ofMinutes(minutes), federates, MEAN_GAP, topology, seed),
                    System.err::println);
        } catch (IOException e) {
            throw new JobFailedException(
                    "The soak could not start: " + e.getMessage() + ". Try again with fewer --federates.");
        }
        System.out.print(json ? new GsonBuilder().setPrettyPrinting().create().toJson(report) + "\n" : report.text());
        if (!report.breaches().isEmpty()) {
            throw new JobFailedException(
                    "The soak failed, as the report says. --seed " + seed + " repeats its faults.");
        }
        return ExitCode.OK;
    }
}
