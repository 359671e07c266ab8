package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not recognize the name. */
public final class UnknownName extends RTIexception {
    private static final long serialVersionUID = 1L;

    public UnknownName(String message) {
        super(message);
    }

    public UnknownName(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
