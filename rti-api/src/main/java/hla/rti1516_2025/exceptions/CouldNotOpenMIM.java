package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The MIM could not be opened. */
public final class CouldNotOpenMIM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotOpenMIM(String message) {
        super(message);
    }

    public CouldNotOpenMIM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
