package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The credentials are malformed, or of a type that the authorizer does not take. */
public final class InvalidCredentials extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidCredentials(String message) {
        super(message);
    }

    public InvalidCredentials(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
