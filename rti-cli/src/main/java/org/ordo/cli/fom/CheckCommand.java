package org.ordo.cli.fom;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.ObjectModel;
import org.ordo.lab.report.Json;
import org.ordo.lab.report.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ordo fom check}. */
@Command(
        name = "check",
        description = "Read and merge modules, and report errors and warnings by line.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private final Modules modules = new Modules();

    @Option(names = "--strict", description = "Fail on warnings too.")
    private boolean strict;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        ObjectModel model = modules.merge();
        List<Diagnostic> diagnostics = modules.diagnostics();
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        long warnings = diagnostics.size() - errors;
        boolean passed = errors == 0 && !(strict && warnings > 0);
        int files = modules.files().size();
        Map<String, Object> counts = model == null ? Map.of() : new Outline(model, modules.mimAlone()).counts();
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        if (json) {
            out.println(Json.of(Json.object(
                    "passed",
                    passed,
                    "modules",
                    files,
                    "errors",
                    errors,
                    "warnings",
                    warnings,
                    "counts",
                    counts,
                    "diagnostics",
                    diagnostics.stream().map(Diagnostic::json).toList())));
        } else {
            diagnostics.forEach(diagnostic -> out.println(diagnostic.text()));
            counts.forEach((name, count) -> out.printf(Locale.ROOT, "%6s %s%n", count, name.replace('_', ' ')));
            out.println(Text.counted(files, "module") + ", " + Text.counted(errors, "error") + ", "
                    + Text.counted(warnings, "warning"));
        }
        out.flush();
        return passed ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
