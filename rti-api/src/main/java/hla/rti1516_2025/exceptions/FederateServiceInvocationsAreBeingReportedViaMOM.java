package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A federate whose service calls are being reported may not subscribe to such reports. */
public final class FederateServiceInvocationsAreBeingReportedViaMOM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public FederateServiceInvocationsAreBeingReportedViaMOM(String message) {
        super(message);
    }

    public FederateServiceInvocationsAreBeingReportedViaMOM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
