package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The object model has no such object class. */
public final class ObjectClassNotDefined extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectClassNotDefined(String message) {
        super(message);
    }

    public ObjectClassNotDefined(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
