package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not reported the start of its save. */
public final class FederateHasNotBegunSave extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateHasNotBegunSave(String message) {
        super(message);
    }

    public FederateHasNotBegunSave(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
