package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The logical time implementation is not available. */
public final class CouldNotCreateLogicalTimeFactory extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotCreateLogicalTimeFactory(String message) {
        super(message);
    }

    public CouldNotCreateLogicalTimeFactory(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
