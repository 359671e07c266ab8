package org.ordo.cli;

/** Ends a command with status 1. The message is shown as it is, so it gives the cause and the remedy. */
public final class JobFailedException extends Exception {
    private static final long serialVersionUID = 1L;

    public JobFailedException(String message) {
        super(message);
    }
}
