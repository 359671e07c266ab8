package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The RTI failed for a reason that no other exception describes. */
public class RTIinternalError extends RTIexception {
    private static final long serialVersionUID = 1L;

    public RTIinternalError(String message) {
        super(message);
    }

    public RTIinternalError(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
