package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** An earlier change of the attribute's transportation type is not yet confirmed. */
public final class AttributeAlreadyBeingChanged extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeAlreadyBeingChanged(String message) {
        super(message);
    }

    public AttributeAlreadyBeingChanged(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
