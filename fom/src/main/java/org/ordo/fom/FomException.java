package org.ordo.fom;

/** A module that cannot be read or merged. The message gives file, line and cause. */
public final class FomException extends Exception {
    private static final long serialVersionUID = 1;

    /** Which of the standard's exceptions applies. */
    public enum Kind {
        /** The module is wrong by itself: ErrorReadingFDD or ErrorReadingMIM. */
        UNREADABLE,
        /** The modules do not make one model: InconsistentFDD. */
        INCONSISTENT
    }

    private final Kind kind;

    FomException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
