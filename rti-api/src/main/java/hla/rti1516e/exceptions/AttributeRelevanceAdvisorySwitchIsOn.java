package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The attribute relevance advisory switch is on already. */
public final class AttributeRelevanceAdvisorySwitchIsOn extends RTIexception {
    private static final long serialVersionUID = 1L;

    public AttributeRelevanceAdvisorySwitchIsOn(String message) {
        super(message);
    }

    public AttributeRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
