package org.ordo.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ordo completion}. */
@Command(
        name = "completion",
        description = "Print a script by which bash and zsh complete commands and options.",
        footer = "%nTo use it: source <(ordo completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.print(AutoComplete.bash("ordo", Ordo.commandLine()));
        out.flush();
    }
}
