package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No update rate has the name. */
public final class InvalidUpdateRateDesignator extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidUpdateRateDesignator(String message) {
        super(message);
    }

    public InvalidUpdateRateDesignator(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
