package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The attribute is on offer already. */
public final class AttributeAlreadyBeingDivested extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeAlreadyBeingDivested(String message) {
        super(message);
    }

    public AttributeAlreadyBeingDivested(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
