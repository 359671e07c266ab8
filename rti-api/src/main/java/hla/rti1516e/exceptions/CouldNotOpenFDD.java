package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module could not be opened. */
public final class CouldNotOpenFDD extends RTIexception {
    private static final long serialVersionUID = 1L;

    public CouldNotOpenFDD(String message) {
        super(message);
    }

    public CouldNotOpenFDD(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
