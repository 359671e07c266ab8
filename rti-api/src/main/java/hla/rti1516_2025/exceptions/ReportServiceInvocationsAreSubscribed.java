package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Service reporting cannot start while the federate subscribes to service reports. */
public final class ReportServiceInvocationsAreSubscribed extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ReportServiceInvocationsAreSubscribed(String message) {
        super(message);
    }

    public ReportServiceInvocationsAreSubscribed(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
