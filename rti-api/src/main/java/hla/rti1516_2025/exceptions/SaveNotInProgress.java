package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No save is under way. */
public final class SaveNotInProgress extends RTIexception {
    private static final long serialVersionUID = 1L;

    public SaveNotInProgress(String message) {
        super(message);
    }

    public SaveNotInProgress(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
