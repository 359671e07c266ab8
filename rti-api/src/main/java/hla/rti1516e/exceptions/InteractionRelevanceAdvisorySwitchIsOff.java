package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The interaction relevance advisory switch is off already. */
public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionRelevanceAdvisorySwitchIsOff(String message) {
        super(message);
    }

    public InteractionRelevanceAdvisorySwitchIsOff(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
