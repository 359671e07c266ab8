package org.ordo.cli.fom;

import picocli.CommandLine.Command;

/** {@code ordo fom}: each job is a subcommand. */
@Command(
        name = "fom",
        description = "Check, show or merge object models.",
        synopsisSubcommandLabel = "JOB",
        subcommands = {CheckCommand.class, ShowCommand.class, MergeCommand.class})
public final class FomCommand {}
