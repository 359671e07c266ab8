package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No federation execution has the name. */
public final class FederationExecutionDoesNotExist extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederationExecutionDoesNotExist(String message) {
        super(message);
    }

    public FederationExecutionDoesNotExist(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
