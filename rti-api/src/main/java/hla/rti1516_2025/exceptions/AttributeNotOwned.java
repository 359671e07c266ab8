package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not own the attribute. */
public final class AttributeNotOwned extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeNotOwned(String message) {
        super(message);
    }

    public AttributeNotOwned(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
