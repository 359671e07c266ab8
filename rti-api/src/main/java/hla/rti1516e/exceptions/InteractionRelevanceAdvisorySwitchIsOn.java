package hla.rti1516e.exceptions;

import org.jspecify.annotations.Nullable;

/** The interaction relevance advisory switch is on already. */
public final class InteractionRelevanceAdvisorySwitchIsOn extends RTIexception {
    private static final long serialVersionUID = 1L;

    public InteractionRelevanceAdvisorySwitchIsOn(String message) {
        super(message);
    }

    public InteractionRelevanceAdvisorySwitchIsOn(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
