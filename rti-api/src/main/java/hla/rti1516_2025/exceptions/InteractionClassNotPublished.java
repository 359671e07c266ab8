package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not publish the interaction class. */
public final class InteractionClassNotPublished extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionClassNotPublished(String message) {
        super(message);
    }

    public InteractionClassNotPublished(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
