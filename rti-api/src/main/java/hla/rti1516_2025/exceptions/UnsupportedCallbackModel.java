package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI does not offer the callback model. */
public final class UnsupportedCallbackModel extends RTIexception {
    private static final long serialVersionUID = 1L;

    public UnsupportedCallbackModel(String message) {
        super(message);
    }

    public UnsupportedCallbackModel(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
