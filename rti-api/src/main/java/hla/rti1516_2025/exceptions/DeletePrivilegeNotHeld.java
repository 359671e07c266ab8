package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** The federate does not own the privilege to delete the object instance. */
public final class DeletePrivilegeNotHeld extends RTIexception {
    private static final long serialVersionUID = 1L;

    public DeletePrivilegeNotHeld(String message) {
        super(message);
    }

    public DeletePrivilegeNotHeld(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
