package hla.rti1516_2025.encoding;

import org.jspecify.annotations.Nullable;

/** The data element has no encoding, or does not fit the buffer. */
public class EncoderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EncoderException(String message) {
        super(message);
    }

    public EncoderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
