package org.ordo.cli;

import java.io.File;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The class path of the RTI that a command tests or measures. */
final class RtiClassPath {
    private RtiClassPath() {}

    /** Gives Ordo's for null. The JVM passes over entries that do not exist, which would hide a typing error. */
    static String of(@Nullable String given, CommandSpec command) throws JobFailedException {
        if (given == null) {
            return Jar.RTI.path().toString();
        }
        for (String entry : given.split(File.pathSeparator, -1)) {
            String file = entry.endsWith("*") ? entry.substring(0, entry.length() - 1) + "." : entry;
            if (!entry.isEmpty() && !new File(file).exists()) {
                throw new ParameterException(
                        command.commandLine(), "--classpath names " + entry + ", which does not exist.");
            }
        }
        return given;
    }
}
