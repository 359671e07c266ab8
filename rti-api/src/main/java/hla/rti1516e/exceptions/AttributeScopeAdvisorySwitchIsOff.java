package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The attribute scope advisory switch is off already. */
public final class AttributeScopeAdvisorySwitchIsOff extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeScopeAdvisorySwitchIsOff(String message) {
        super(message);
    }

    public AttributeScopeAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
