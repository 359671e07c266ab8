package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Another object instance has the name. */
public final class ObjectInstanceNameInUse extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectInstanceNameInUse(String message) {
        super(message);
    }

    public ObjectInstanceNameInUse(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
