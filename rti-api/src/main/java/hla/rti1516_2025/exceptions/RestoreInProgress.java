package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The service cannot be used during a restore. */
public final class RestoreInProgress extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RestoreInProgress(String message) {
        super(message);
    }

    public RestoreInProgress(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
