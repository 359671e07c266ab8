package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no object class. */
public final class InvalidObjectClassHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidObjectClassHandle(String message) {
        super(message);
    }

    public InvalidObjectClassHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
