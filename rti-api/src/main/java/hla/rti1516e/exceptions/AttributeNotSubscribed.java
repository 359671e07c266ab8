package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not subscribe to the attribute. */
public final class AttributeNotSubscribed extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeNotSubscribed(String message) {
        super(message);
    }

    public AttributeNotSubscribed(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
