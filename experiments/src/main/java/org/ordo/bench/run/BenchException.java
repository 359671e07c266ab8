package org.ordo.bench.run;

/** A run that could not be finished, or whose federates found a message lost, repeated or out of order. */
public final class BenchException extends Exception {
    private static final long serialVersionUID = 1L;

    BenchException(String message) {
        super(message);
    }
}
