package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The MIM is not valid. */
public final class ErrorReadingMIM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ErrorReadingMIM(String message) {
        super(message);
    }

    public ErrorReadingMIM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
