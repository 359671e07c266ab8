package org.ordo.conformance.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ordo.conformance.Api;

/**
 * What to run the kit on.
 *
 * @param api the version of the API through which the RTI is tested
 * @param classpath the RTI under test, with its own copy of the standard API
 * @param patience how long a scenario waits for one callback or condition
 * @param timeLimit how long one scenario may take before the RTI counts as hung
 * @param log the file that takes whatever the RTI prints
 */
public record Plan(
        Api api,
        String classpath,
        String settings,
        List<String> javaOptions,
        Duration patience,
        Duration timeLimit,
        Path log) {}
