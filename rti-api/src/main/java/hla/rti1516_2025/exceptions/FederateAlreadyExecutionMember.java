package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has joined a federation execution already. */
public final class FederateAlreadyExecutionMember extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateAlreadyExecutionMember(String message) {
        super(message);
    }

    public FederateAlreadyExecutionMember(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
