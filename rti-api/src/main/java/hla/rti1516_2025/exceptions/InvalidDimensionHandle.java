package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The handle denotes no dimension. */
public final class InvalidDimensionHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidDimensionHandle(String message) {
        super(message);
    }

    public InvalidDimensionHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
