package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the attribute. */
public final class AttributeNotPublished extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeNotPublished(String message) {
        super(message);
    }

    public AttributeNotPublished(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
