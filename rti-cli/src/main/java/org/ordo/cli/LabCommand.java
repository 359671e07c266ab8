package org.ordo.cli;

import picocli.CommandLine.Command;

/** {@code ordo lab}: each experiment is a subcommand. */
@Command(
        name = "lab",
        description = "Run an experiment.",
        synopsisSubcommandLabel = "EXPERIMENT",
        subcommands = {
            BattlefieldCommand.class,
            AnomaliesCommand.class,
            RunCommand.class,
            AnalyzeCommand.class,
            ClocksCommand.class,
            PuckCommand.class
        })
final class LabCommand {}
