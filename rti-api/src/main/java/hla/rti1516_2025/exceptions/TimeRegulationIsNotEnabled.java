package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not regulate. */
public final class TimeRegulationIsNotEnabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public TimeRegulationIsNotEnabled(String message) {
        super(message);
    }

    public TimeRegulationIsNotEnabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
