package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the object class. */
public final class ObjectClassNotPublished extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectClassNotPublished(String message) {
        super(message);
    }

    public ObjectClassNotPublished(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
