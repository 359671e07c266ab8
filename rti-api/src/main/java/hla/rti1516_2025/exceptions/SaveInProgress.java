package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The service cannot be used during a save. */
public final class SaveInProgress extends RTIexception {
    private static final long serialVersionUID = 1L;

    public SaveInProgress(String message) {
        super(message);
    }

    public SaveInProgress(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
