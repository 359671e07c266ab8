package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.Nullable;

/** A supplied MIM goes by the name that is kept for the standard one. */
public final class DesignatorIsHLAstandardMIM extends RTIexception {
    private static final long serialVersionUID = 1L;

    public DesignatorIsHLAstandardMIM(String message) {
        super(message);
    }

    public DesignatorIsHLAstandardMIM(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
