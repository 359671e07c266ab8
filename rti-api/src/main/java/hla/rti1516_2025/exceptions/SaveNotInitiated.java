package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not been told to save. */
public final class SaveNotInitiated extends RTIexception {
    private static final long serialVersionUID = 1L;

    public SaveNotInitiated(String message) {
        super(message);
    }

    public SaveNotInitiated(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
