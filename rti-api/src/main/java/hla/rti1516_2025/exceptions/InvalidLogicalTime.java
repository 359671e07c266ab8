package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The logical time is of the wrong type, out of range, or too early for the service. */
public final class InvalidLogicalTime extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidLogicalTime(String message) {
        super(message);
    }

    public InvalidLogicalTime(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
