package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not been told to restore. */
public final class RestoreNotRequested extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RestoreNotRequested(String message) {
        super(message);
    }

    public RestoreNotRequested(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
