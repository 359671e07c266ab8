package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate failed while it handled a callback. */
public final class FederateInternalError extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateInternalError(String message) {
        super(message);
    }

    public FederateInternalError(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
