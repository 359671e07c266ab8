package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The credentials do not allow the operation. */
public final class Unauthorized extends RTIexception {
    private static final long serialVersionUID = 1L;

    public Unauthorized(String message) {
        super(message);
    }

    public Unauthorized(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
