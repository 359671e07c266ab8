package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The name is empty or has the reserved prefix "HLA". */
public final class IllegalName extends RTIexception {
    private static final long serialVersionUID = 1L;

    public IllegalName(String message) {
        super(message);
    }

    public IllegalName(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
