package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The object class relevance advisory switch is off already. */
public final class ObjectClassRelevanceAdvisorySwitchIsOff extends RTIexception {
    private static final long serialVersionUID = 1L;

    public ObjectClassRelevanceAdvisorySwitchIsOff(String message) {
        super(message);
    }

    public ObjectClassRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
