package org.ordo.cli;

/** Ends a command with status 1. The message is shown as it is, so it gives the cause and the remedy. */
final class JobFailedException extends Exception {
    private static final long serialVersionUID = 1L;

    JobFailedException(String message) {
        super(message);
    }
}
