package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The settings given to connect are not understood. */
public final class InvalidLocalSettingsDesignator extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidLocalSettingsDesignator(String message) {
        super(message);
    }

    public InvalidLocalSettingsDesignator(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
