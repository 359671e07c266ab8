package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** A FOM module is not valid. */
public final class ErrorReadingFDD extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ErrorReadingFDD(String message) {
        super(message);
    }

    public ErrorReadingFDD(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
