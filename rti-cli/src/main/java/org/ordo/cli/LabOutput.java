package org.ordo.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import org.ordo.lab.ordering.ExperimentException;
import org.ordo.lab.ordering.Findings;
import org.ordo.lab.report.Json;
import org.ordo.lab.report.Text;
import org.slf4j.event.Level;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The options and the output that the experiments on message order share. */
final class LabOutput {
    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the HTML and CSV files go. Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("lab-results");

    @Option(names = "--json", description = "Print the figures as JSON instead of a table.")
    boolean json;

    /** Runs an experiment, which is given the writer for its progress, and shows what it finds. */
    int show(String name, Function<PrintWriter, Findings> experiment) throws JobFailedException {
        ConsoleLog.start(Level.WARN);
        try {
            Findings findings = experiment.apply(new PrintWriter(System.err, true, Charset.defaultCharset()));
            System.out.println(
                    json
                            ? Json.of(findings.figures())
                            : findings.report().text().stripTrailing());
            findings.report()
                    .write(folder, name)
                    .forEach(file -> System.err.println("Wrote " + Text.line(file.toString())));
            return ExitCode.OK;
        } catch (ExperimentException e) {
            throw new JobFailedException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new JobFailedException("Cannot write the report (" + e + "). Name another folder with --out.");
        }
    }
}
