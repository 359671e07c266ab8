package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not an order type. */
public final class InvalidOrderType extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidOrderType(String message) {
        super(message);
    }

    public InvalidOrderType(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
