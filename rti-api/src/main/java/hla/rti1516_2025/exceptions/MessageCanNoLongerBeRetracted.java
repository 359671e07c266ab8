package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The sender's time has come too near to the message's timestamp. */
public final class MessageCanNoLongerBeRetracted extends RTIexception {
    private static final long serialVersionUID = 1L;

    public MessageCanNoLongerBeRetracted(String message) {
        super(message);
    }

    public MessageCanNoLongerBeRetracted(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
