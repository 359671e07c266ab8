package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The FOM modules contradict each other or the federation's object model. */
public final class InconsistentFDD extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InconsistentFDD(String message) {
        super(message);
    }

    public InconsistentFDD(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
