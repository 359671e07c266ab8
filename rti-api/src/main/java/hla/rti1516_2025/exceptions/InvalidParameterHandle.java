package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no parameter. */
public final class InvalidParameterHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidParameterHandle(String message) {
        super(message);
    }

    public InvalidParameterHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
