package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The object class has no such attribute. */
public final class AttributeNotDefined extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeNotDefined(String message) {
        super(message);
    }

    public AttributeNotDefined(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
