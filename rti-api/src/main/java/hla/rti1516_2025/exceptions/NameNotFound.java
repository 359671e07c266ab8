package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Nothing of the requested kind has the name. */
public final class NameNotFound extends RTIexception {
    private static final long serialVersionUID = 1L;

    public NameNotFound(String message) {
        super(message);
    }

    public NameNotFound(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
