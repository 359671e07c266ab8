package org.ordo.lrc.encoding;

/** A failure to encode or decode, which a binding turns into its API's exception. */
public final class CodingFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CodingFault(String message) {
        super(message);
    }

    public CodingFault(String message, Throwable cause) {
        super(message, cause);
    }
}
