package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate cannot use the given logical time. */
public final class FederateUnableToUseTime extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateUnableToUseTime(String message) {
        super(message);
    }

    public FederateUnableToUseTime(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
