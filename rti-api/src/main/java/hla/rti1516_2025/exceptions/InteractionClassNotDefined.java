package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The object model has no such interaction class. */
public final class InteractionClassNotDefined extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionClassNotDefined(String message) {
        super(message);
    }

    public InteractionClassNotDefined(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
