package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The logical time lies in the federate's past. */
public final class LogicalTimeAlreadyPassed extends RTIexception {
    private static final long serialVersionUID = 1L;

    public LogicalTimeAlreadyPassed(String message) {
        super(message);
    }

    public LogicalTimeAlreadyPassed(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
