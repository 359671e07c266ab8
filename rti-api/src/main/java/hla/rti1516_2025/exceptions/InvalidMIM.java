package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The MIM was read, but is not a valid object model. */
public final class InvalidMIM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidMIM(String message) {
        super(message);
    }

    public InvalidMIM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
