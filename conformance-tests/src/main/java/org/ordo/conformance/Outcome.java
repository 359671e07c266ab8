package org.ordo.conformance;

import java.util.Set;

/**
 * How one scenario ended.
 *
 * @param message why it failed or was skipped
 * @param service the method or callback at which it failed, or empty
 * @param details the stack trace of a failure
 * @param exercised the {@link Service#signature()} of each call that succeeded and each callback that was examined,
 *     and the {@link Service#refusal} of each exception that was provoked
 */
public record Outcome(
        Status status, String message, String service, String details, long millis, Set<String> exercised) {

    /** A scenario is skipped when the host cannot supply what it needs. */
    public enum Status {
        PASSED,
        FAILED,
        SKIPPED
    }
}
