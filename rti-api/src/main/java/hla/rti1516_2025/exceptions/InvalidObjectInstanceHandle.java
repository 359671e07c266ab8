package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The object instance handle is not valid. */
public final class InvalidObjectInstanceHandle extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidObjectInstanceHandle(String message) {
        super(message);
    }

    public InvalidObjectInstanceHandle(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
