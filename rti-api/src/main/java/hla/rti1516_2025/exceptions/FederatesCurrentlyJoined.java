package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federation execution still has members. */
public final class FederatesCurrentlyJoined extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederatesCurrentlyJoined(String message) {
        super(message);
    }

    public FederatesCurrentlyJoined(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
