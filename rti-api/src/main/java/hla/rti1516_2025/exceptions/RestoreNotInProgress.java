package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No restore is under way. */
public final class RestoreNotInProgress extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RestoreNotInProgress(String message) {
        super(message);
    }

    public RestoreNotInProgress(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
