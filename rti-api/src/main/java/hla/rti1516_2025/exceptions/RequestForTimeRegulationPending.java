package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate's request to regulate is not yet confirmed. */
public final class RequestForTimeRegulationPending extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RequestForTimeRegulationPending(String message) {
        super(message);
    }

    public RequestForTimeRegulationPending(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
