package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate regulates already. */
public final class TimeRegulationAlreadyEnabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public TimeRegulationAlreadyEnabled(String message) {
        super(message);
    }

    public TimeRegulationAlreadyEnabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
