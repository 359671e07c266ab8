package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate's request to be constrained is not yet confirmed. */
public final class RequestForTimeConstrainedPending extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RequestForTimeConstrainedPending(String message) {
        super(message);
    }

    public RequestForTimeConstrainedPending(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
