package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The service may not be called from a callback. */
public final class CallNotAllowedFromWithinCallback extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CallNotAllowedFromWithinCallback(String message) {
        super(message);
    }

    public CallNotAllowedFromWithinCallback(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
