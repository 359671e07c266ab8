package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The set holds no name. */
public final class NameSetWasEmpty extends RTIexception {
    private static final long serialVersionUID = 1L;

    public NameSetWasEmpty(String message) {
        super(message);
    }

    public NameSetWasEmpty(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
