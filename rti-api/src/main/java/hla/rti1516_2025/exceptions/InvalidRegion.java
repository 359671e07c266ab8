package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no usable region. */
public final class InvalidRegion extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidRegion(String message) {
        super(message);
    }

    public InvalidRegion(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
