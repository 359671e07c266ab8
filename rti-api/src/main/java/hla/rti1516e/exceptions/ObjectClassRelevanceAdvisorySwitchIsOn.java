package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object class relevance advisory switch is on already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOn extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectClassRelevanceAdvisorySwitchIsOn(String message) {
        super(message);
    }

    public ObjectClassRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
