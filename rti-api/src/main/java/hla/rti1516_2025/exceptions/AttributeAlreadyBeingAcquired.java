package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has already asked to acquire the attribute. */
public final class AttributeAlreadyBeingAcquired extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeAlreadyBeingAcquired(String message) {
        super(message);
    }

    public AttributeAlreadyBeingAcquired(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
