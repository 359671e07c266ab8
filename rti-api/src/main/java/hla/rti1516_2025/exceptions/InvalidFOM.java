package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module was read, but is not a valid object model. */
public final class InvalidFOM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidFOM(String message) {
        super(message);
    }

    public InvalidFOM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
