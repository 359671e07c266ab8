package org.ordo.fedpro.wire;

/** A client has broken the protocol or a limit. It costs the client its session. */
public final class BadMessageException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** Takes the reason as a clause, which goes to the log and to the client. */
    public BadMessageException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
