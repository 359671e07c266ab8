package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate had not asked to regulate. */
public final class NoRequestToEnableTimeRegulationWasPending extends RTIexception {
    private static final long serialVersionUID = 1L;

    public NoRequestToEnableTimeRegulationWasPending(String message) {
        super(message);
    }

    public NoRequestToEnableTimeRegulationWasPending(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
