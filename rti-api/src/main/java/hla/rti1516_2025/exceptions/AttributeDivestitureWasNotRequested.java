package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not offered the attribute. */
public final class AttributeDivestitureWasNotRequested extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeDivestitureWasNotRequested(String message) {
        super(message);
    }

    public AttributeDivestitureWasNotRequested(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
