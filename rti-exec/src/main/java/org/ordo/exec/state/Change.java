package org.ordo.exec.state;

import org.jspecify.annotations.Nullable;
import org.ordo.fom.Switch;

/** The occasions on which the MOM updates an attribute unasked. */
public enum Change {
    /** The report period of a federate is over. */
    PERIOD,
    REGULATION,
    CONSTRAINT,
    ADVANCING,
    GRANTED,
    ASYNCHRONOUS_DELIVERY,
    CONVEY_REGIONS,
    CONVEY_PRODUCER,
    OBJECT_CLASS_ADVISORY,
    ATTRIBUTE_ADVISORY,
    SCOPE_ADVISORY,
    INTERACTION_ADVISORY,
    SERVICE_REPORTING,
    EXCEPTION_REPORTING,
    REPORTS_TO_FILE,
    REPORT_FILE,
    AUTOMATIC_RESIGN,
    /** A save or a restore begins or has ended. */
    ACTIVITY,
    MEMBERS,
    MODULES,
    LAST_SAVE,
    NEXT_SAVE,
    AUTO_PROVIDE;

    /** Gives the occasion that a change of a federate's switch is; null for a switch of the whole federation. */
    public static @Nullable Change of(Switch which) {
        return switch (which) {
            case CONVEY_REGION_DESIGNATOR_SETS -> CONVEY_REGIONS;
            case CONVEY_PRODUCING_FEDERATE -> CONVEY_PRODUCER;
            case OBJECT_CLASS_RELEVANCE_ADVISORY -> OBJECT_CLASS_ADVISORY;
            case ATTRIBUTE_RELEVANCE_ADVISORY -> ATTRIBUTE_ADVISORY;
            case ATTRIBUTE_SCOPE_ADVISORY -> SCOPE_ADVISORY;
            case INTERACTION_RELEVANCE_ADVISORY -> INTERACTION_ADVISORY;
            case SERVICE_REPORTING -> SERVICE_REPORTING;
            case EXCEPTION_REPORTING -> EXCEPTION_REPORTING;
            case SEND_SERVICE_REPORTS_TO_FILE -> REPORTS_TO_FILE;
            case AUTO_PROVIDE,
                    DELAY_SUBSCRIPTION_EVALUATION,
                    NON_REGULATED_GRANT,
                    ALLOW_RELAXED_DDM,
                    ADVISORIES_USE_KNOWN_CLASS -> null;
        };
    }
}
