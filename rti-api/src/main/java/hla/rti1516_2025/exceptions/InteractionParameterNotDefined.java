package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The interaction class has no such parameter. */
public final class InteractionParameterNotDefined extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionParameterNotDefined(String message) {
        super(message);
    }

    public InteractionParameterNotDefined(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
