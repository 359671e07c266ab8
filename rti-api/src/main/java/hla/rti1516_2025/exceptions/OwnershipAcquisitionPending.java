package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A request of this federate to acquire attributes is still open. */
public final class OwnershipAcquisitionPending extends RTIexception {
    private static final long serialVersionUID = 1L;

    public OwnershipAcquisitionPending(String message) {
        super(message);
    }

    public OwnershipAcquisitionPending(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
