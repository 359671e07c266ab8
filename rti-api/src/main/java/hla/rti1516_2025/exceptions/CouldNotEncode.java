package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The value could not be written to the buffer. */
public final class CouldNotEncode extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotEncode(String message) {
        super(message);
    }

    public CouldNotEncode(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
