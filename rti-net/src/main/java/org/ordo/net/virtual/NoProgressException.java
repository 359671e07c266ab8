package org.ordo.net.virtual;

/** Ends a virtual run that would otherwise wait or spin for ever. */
public final class NoProgressException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoProgressException(String message) {
        super(message);
    }
}
