package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate owns the attribute already. */
public final class AttributeAlreadyOwned extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeAlreadyOwned(String message) {
        super(message);
    }

    public AttributeAlreadyOwned(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
