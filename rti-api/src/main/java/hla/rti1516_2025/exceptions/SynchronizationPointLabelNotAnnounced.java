package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** No synchronization point with the label has been announced to the federate. */
public final class SynchronizationPointLabelNotAnnounced extends RTIexception {
    private static final long serialVersionUID = 1L;

    public SynchronizationPointLabelNotAnnounced(String message) {
        super(message);
    }

    public SynchronizationPointLabelNotAnnounced(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
