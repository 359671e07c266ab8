package hla.rti1516_2025.encoding;

import org.jspecify.annotations.Nullable;

/** The bytes are too few for the data element, or are not an encoding of it. */
public class DecoderException extends Exception {
    private static final long serialVersionUID = 1L;

    public DecoderException(String message) {
        super(message);
    }

    public DecoderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
