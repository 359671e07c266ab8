package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The attribute scope advisory switch is on already. */
public final class AttributeScopeAdvisorySwitchIsOn extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeScopeAdvisorySwitchIsOn(String message) {
        super(message);
    }

    public AttributeScopeAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
