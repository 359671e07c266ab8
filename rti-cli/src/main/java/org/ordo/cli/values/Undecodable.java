package org.ordo.cli.values;

/** The bytes are no value of their datatype, or the datatype does not say how to read them. */
final class Undecodable extends Exception {
    private static final long serialVersionUID = 1L;

    Undecodable(String cause) {
        super(cause, null, false, false);
    }
}
