package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No order type has the name. */
public final class InvalidOrderName extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidOrderName(String message) {
        super(message);
    }

    public InvalidOrderName(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
