package org.ordo.lab.table;

/** A mistake in a table. The message names the file, the line and what was expected. */
public final class TableException extends Exception {
    private static final long serialVersionUID = 1L;

    public TableException(String message) {
        super(message);
    }
}
