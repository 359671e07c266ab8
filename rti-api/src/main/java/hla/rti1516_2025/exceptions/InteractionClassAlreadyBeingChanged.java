package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** An earlier change of the interaction class's transportation type is not yet confirmed. */
public final class InteractionClassAlreadyBeingChanged extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionClassAlreadyBeingChanged(String message) {
        super(message);
    }

    public InteractionClassAlreadyBeingChanged(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
