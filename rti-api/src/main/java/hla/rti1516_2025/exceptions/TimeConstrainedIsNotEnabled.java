package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate is not constrained. */
public final class TimeConstrainedIsNotEnabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public TimeConstrainedIsNotEnabled(String message) {
        super(message);
    }

    public TimeConstrainedIsNotEnabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
