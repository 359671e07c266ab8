package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Another joined federate has the name. */
public final class FederateNameAlreadyInUse extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateNameAlreadyInUse(String message) {
        super(message);
    }

    public FederateNameAlreadyInUse(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
