package org.ordo.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code ordo classpath}. */
@Command(name = "classpath", description = "Print the class path for a federate: the absolute path of one jar.")
final class ClasspathCommand implements Callable<Integer> {
    @Override
    public Integer call() throws JobFailedException {
        System.out.println(Jar.RTI.path());
        return ExitCode.OK;
    }
}
