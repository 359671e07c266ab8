package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** An earlier request to advance time has not been granted yet. */
public final class InTimeAdvancingState extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InTimeAdvancingState(String message) {
        super(message);
    }

    public InTimeAdvancingState(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
