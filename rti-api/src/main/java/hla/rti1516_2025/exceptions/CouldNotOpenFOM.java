package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module could not be opened. */
public final class CouldNotOpenFOM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotOpenFOM(String message) {
        super(message);
    }

    public CouldNotOpenFOM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
