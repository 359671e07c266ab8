package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Asynchronous delivery is off already. */
public final class AsynchronousDeliveryAlreadyDisabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AsynchronousDeliveryAlreadyDisabled(String message) {
        super(message);
    }

    public AsynchronousDeliveryAlreadyDisabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
