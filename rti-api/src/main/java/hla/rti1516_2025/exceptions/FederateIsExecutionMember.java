package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate must resign first. */
public final class FederateIsExecutionMember extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateIsExecutionMember(String message) {
        super(message);
    }

    public FederateIsExecutionMember(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
