package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The transportation type handle is not valid. */
public final class InvalidTransportationTypeHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidTransportationTypeHandle(String message) {
        super(message);
    }

    public InvalidTransportationTypeHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
