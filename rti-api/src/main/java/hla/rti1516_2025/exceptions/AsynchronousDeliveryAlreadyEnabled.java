package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** Asynchronous delivery is on already. */
public final class AsynchronousDeliveryAlreadyEnabled extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AsynchronousDeliveryAlreadyEnabled(String message) {
        super(message);
    }

    public AsynchronousDeliveryAlreadyEnabled(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
