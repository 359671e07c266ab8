package org.ordo.lrc.hla2010.encoding;

/** A failure to encode or decode, which a binding turns into its API's exception. */
final class CodingFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CodingFault(String message) {
        super(message);
    }

    CodingFault(String message, Throwable cause) {
        super(message, cause);
    }
}
