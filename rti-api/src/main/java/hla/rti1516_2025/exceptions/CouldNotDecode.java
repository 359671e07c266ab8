package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The bytes are not an encoding of the expected value. */
public final class CouldNotDecode extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotDecode(String message) {
        super(message);
    }

    public CouldNotDecode(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
