package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The value is not a service group. */
public final class InvalidServiceGroup extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidServiceGroup(String message) {
        super(message);
    }

    public InvalidServiceGroup(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
