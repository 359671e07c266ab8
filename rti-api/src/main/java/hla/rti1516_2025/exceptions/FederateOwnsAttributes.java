package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate still owns attributes. */
public final class FederateOwnsAttributes extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateOwnsAttributes(String message) {
        super(message);
    }

    public FederateOwnsAttributes(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
