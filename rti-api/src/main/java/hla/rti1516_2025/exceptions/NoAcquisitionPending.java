package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No federate is asking for the attribute. */
public final class NoAcquisitionPending extends RTIexception {
    private static final long serialVersionUID = 1L;

    public NoAcquisitionPending(String message) {
        super(message);
    }

    public NoAcquisitionPending(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
