package org.ordo.bench.run;

import java.util.List;

/**
 * The RTI that is measured.
 *
 * @param classPath what a federate needs: the RTI, and the benchmark's own classes
 * @param settings the local settings designator
 * @param javaOptions for each federate's JVM
 * @param ownExecutive whether the executive runs in this JVM, so that its heap and processor time can be read
 * @param executiveCommand starts another executive, which prints a line that starts with "listening"; or empty
 */
public record Subject(
        String classPath,
        String settings,
        List<String> javaOptions,
        boolean ownExecutive,
        List<String> executiveCommand) {}
