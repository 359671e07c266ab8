package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module could not be read. */
public final class ErrorReadingFOM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ErrorReadingFOM(String message) {
        super(message);
    }

    public ErrorReadingFOM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
