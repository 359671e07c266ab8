package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The region has a dimension that the attribute or interaction class lacks. */
public final class InvalidRegionContext extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidRegionContext(String message) {
        super(message);
    }

    public InvalidRegionContext(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
