package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not know the object instance. */
public final class ObjectInstanceNotKnown extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectInstanceNotKnown(String message) {
        super(message);
    }

    public ObjectInstanceNotKnown(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
