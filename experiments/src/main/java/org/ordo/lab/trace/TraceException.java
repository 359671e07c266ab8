package org.ordo.lab.trace;

/** A trace cannot be read. The message names the file, the line and what was expected. */
public final class TraceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TraceException(String message) {
        super(message);
    }
}
