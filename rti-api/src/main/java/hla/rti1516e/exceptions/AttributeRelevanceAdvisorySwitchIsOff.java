package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The attribute relevance advisory switch is off already. */
public final class AttributeRelevanceAdvisorySwitchIsOff extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeRelevanceAdvisorySwitchIsOff(String message) {
        super(message);
    }

    public AttributeRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
