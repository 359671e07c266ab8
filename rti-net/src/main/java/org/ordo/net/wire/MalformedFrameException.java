package org.ordo.net.wire;

/** A frame that no correct LRC or executive sends. The link that brought it is closed. */
public final class MalformedFrameException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedFrameException(String cause) {
        super(cause);
    }
}
