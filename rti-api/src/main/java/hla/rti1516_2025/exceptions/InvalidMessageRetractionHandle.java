package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no message that this federate sent. */
public final class InvalidMessageRetractionHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidMessageRetractionHandle(String message) {
        super(message);
    }

    public InvalidMessageRetractionHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
