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
    private final boolean wellFormed;

    FomException(Kind kind, String message) {
        this(kind, message, false);
    }

    private FomException(Kind kind, String message, boolean wellFormed) {
        super(message);
        this.kind = kind;
        this.wellFormed = wellFormed;
    }

    /** Whether the module is well-formed XML, and breaks the rules of an object model. */
    public boolean isWellFormed() {
        return wellFormed;
    }

    FomException inWellFormedXml() {
        return new FomException(kind, String.valueOf(getMessage()), true);
    }

    public Kind kind() {
        return kind;
    }
}
