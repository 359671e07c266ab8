package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The parent of the checked exceptions that services and callbacks throw. */
public class RTIexception extends Exception {
    private static final long serialVersionUID = 1L;

    public RTIexception(String message) {
        super(message);
    }

    public RTIexception(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the name that the standard gives this exception. */
    public String name() {
        return getClass().getSimpleName();
    }
}
