package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no interaction class. */
public final class InvalidInteractionClassHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidInteractionClassHandle(String message) {
        super(message);
    }

    public InvalidInteractionClassHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
