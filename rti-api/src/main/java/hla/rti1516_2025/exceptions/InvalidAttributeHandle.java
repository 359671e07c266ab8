package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no attribute. */
public final class InvalidAttributeHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidAttributeHandle(String message) {
        super(message);
    }

    public InvalidAttributeHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
