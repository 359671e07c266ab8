package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** FOM modules contradict each other. */
public final class InconsistentFOM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InconsistentFOM(String message) {
        super(message);
    }

    public InconsistentFOM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
