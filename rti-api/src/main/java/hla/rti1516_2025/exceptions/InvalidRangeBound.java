package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The range is empty or lies outside its dimension. */
public final class InvalidRangeBound extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InvalidRangeBound(String message) {
        super(message);
    }

    public InvalidRangeBound(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
