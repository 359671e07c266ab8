package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not a resign action. */
public final class InvalidResignAction extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidResignAction(String message) {
        super(message);
    }

    public InvalidResignAction(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
