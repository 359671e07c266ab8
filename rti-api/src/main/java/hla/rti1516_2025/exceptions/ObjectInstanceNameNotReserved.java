package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate has not reserved the name. */
public final class ObjectInstanceNameNotReserved extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectInstanceNameNotReserved(String message) {
        super(message);
    }

    public ObjectInstanceNameNotReserved(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
