package org.ordo.fom;

/** The on-or-off switches of an object model. The wire form holds their positions, so new ones go last. */
public enum Switch {
    AUTO_PROVIDE("autoProvide"),
    CONVEY_REGION_DESIGNATOR_SETS("conveyRegionDesignatorSets"),
    CONVEY_PRODUCING_FEDERATE("conveyProducingFederate"),
    ATTRIBUTE_SCOPE_ADVISORY("attributeScopeAdvisory"),
    ATTRIBUTE_RELEVANCE_ADVISORY("attributeRelevanceAdvisory"),
    OBJECT_CLASS_RELEVANCE_ADVISORY("objectClassRelevanceAdvisory"),
    INTERACTION_RELEVANCE_ADVISORY("interactionRelevanceAdvisory"),
    SERVICE_REPORTING("serviceReporting"),
    EXCEPTION_REPORTING("exceptionReporting"),
    DELAY_SUBSCRIPTION_EVALUATION("delaySubscriptionEvaluation"),
    NON_REGULATED_GRANT("nonRegulatedGrant"),
    ALLOW_RELAXED_DDM("allowRelaxedDDM"),
    ADVISORIES_USE_KNOWN_CLASS("advisoriesUseKnownClass"),
    SEND_SERVICE_REPORTS_TO_FILE("sendServiceReportsToFile");

    private final String tag;

    Switch(String tag) {
        this.tag = tag;
    }

    String tag() {
        return tag;
    }

    boolean isHla4() {
        return compareTo(NON_REGULATED_GRANT) >= 0;
    }
}
