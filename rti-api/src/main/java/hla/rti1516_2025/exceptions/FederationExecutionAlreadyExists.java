package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A federation execution has the name already. */
public final class FederationExecutionAlreadyExists extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederationExecutionAlreadyExists(String message) {
        super(message);
    }

    public FederationExecutionAlreadyExists(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
