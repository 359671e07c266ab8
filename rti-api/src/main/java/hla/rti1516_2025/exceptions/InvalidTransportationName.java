package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No transportation type has the name. */
public final class InvalidTransportationName extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidTransportationName(String message) {
        super(message);
    }

    public InvalidTransportationName(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
