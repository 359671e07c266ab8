package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI could not be reached. */
public final class ConnectionFailed extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ConnectionFailed(String message) {
        super(message);
    }

    public ConnectionFailed(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
