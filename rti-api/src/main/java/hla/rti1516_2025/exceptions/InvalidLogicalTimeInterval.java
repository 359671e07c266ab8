package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The interval is of the wrong type or out of range. */
public final class InvalidLogicalTimeInterval extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidLogicalTimeInterval(String message) {
        super(message);
    }

    public InvalidLogicalTimeInterval(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
