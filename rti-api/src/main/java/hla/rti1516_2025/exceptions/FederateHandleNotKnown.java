package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No joined federate has the handle. */
public final class FederateHandleNotKnown extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateHandleNotKnown(String message) {
        super(message);
    }

    public FederateHandleNotKnown(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
