package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The lookahead is of the wrong type or out of range. */
public final class InvalidLookahead extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidLookahead(String message) {
        super(message);
    }

    public InvalidLookahead(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
