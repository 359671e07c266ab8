package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The result would lie outside the range of logical time. */
public final class IllegalTimeArithmetic extends RTIexception {
    private static final long serialVersionUID = 1L;

    public IllegalTimeArithmetic(String message) {
        super(message);
    }

    public IllegalTimeArithmetic(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
