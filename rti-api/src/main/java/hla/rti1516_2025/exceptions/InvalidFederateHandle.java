package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no federate. */
public final class InvalidFederateHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidFederateHandle(String message) {
        super(message);
    }

    public InvalidFederateHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
