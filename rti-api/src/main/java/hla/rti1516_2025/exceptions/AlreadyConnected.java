package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The ambassador is connected already. */
public final class AlreadyConnected extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AlreadyConnected(String message) {
        super(message);
    }

    public AlreadyConnected(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
