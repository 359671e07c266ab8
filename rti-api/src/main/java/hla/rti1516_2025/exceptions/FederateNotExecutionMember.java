package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not joined a federation execution. */
public final class FederateNotExecutionMember extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateNotExecutionMember(String message) {
        super(message);
    }

    public FederateNotExecutionMember(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
