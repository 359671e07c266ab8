package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador is not connected to the RTI. */
public final class NotConnected extends RTIexception {
    private static final long serialVersionUID = 1L;

    public NotConnected(String message) {
        super(message);
    }

    public NotConnected(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
