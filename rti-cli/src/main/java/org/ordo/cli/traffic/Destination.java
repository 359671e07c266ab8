package org.ordo.cli.traffic;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a visitor goes, and under what name. */
final class Destination {
    @Option(
            names = "--settings",
            paramLabel = "S",
            description = "The settings designator, such as simhost:8989. Default: as for any federate.")
    String settings = "";

    @Option(
            names = "--federation",
            paramLabel = "NAME",
            description = "The federation. Default: the only one there is, or for a replay the recorded one.")
    @Nullable
    String federation;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The federate name to join with. Default: one that the RTI makes up.")
    @Nullable
    String federateName;
}
