package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is constrained already. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public TimeConstrainedAlreadyEnabled(String message) {
        super(message);
    }

    public TimeConstrainedAlreadyEnabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
