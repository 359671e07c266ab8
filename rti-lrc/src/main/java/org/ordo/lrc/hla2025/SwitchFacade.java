package org.ordo.lrc.hla2025;

import org.ordo.fom.Switch;
import org.ordo.lrc.service.Services;

/** The switches of a federate, which it may set, and those of the federation. */
interface SwitchFacade extends Services {
    default boolean getObjectClassRelevanceAdvisorySwitch() {
        return federate().querySwitch(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY);
    }

    default void setObjectClassRelevanceAdvisorySwitch(boolean value) {
        federate().setSwitch(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY, value);
    }

    default boolean getAttributeRelevanceAdvisorySwitch() {
        return federate().querySwitch(Switch.ATTRIBUTE_RELEVANCE_ADVISORY);
    }

    default void setAttributeRelevanceAdvisorySwitch(boolean value) {
        federate().setSwitch(Switch.ATTRIBUTE_RELEVANCE_ADVISORY, value);
    }

    default boolean getAttributeScopeAdvisorySwitch() {
        return federate().querySwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY);
    }

    default void setAttributeScopeAdvisorySwitch(boolean value) {
        federate().setSwitch(Switch.ATTRIBUTE_SCOPE_ADVISORY, value);
    }

    default boolean getInteractionRelevanceAdvisorySwitch() {
        return federate().querySwitch(Switch.INTERACTION_RELEVANCE_ADVISORY);
    }

    default void setInteractionRelevanceAdvisorySwitch(boolean value) {
        federate().setSwitch(Switch.INTERACTION_RELEVANCE_ADVISORY, value);
    }

    default boolean getConveyRegionDesignatorSetsSwitch() {
        return federate().querySwitch(Switch.CONVEY_REGION_DESIGNATOR_SETS);
    }

    default void setConveyRegionDesignatorSetsSwitch(boolean value) {
        federate().setSwitch(Switch.CONVEY_REGION_DESIGNATOR_SETS, value);
    }

    default boolean getServiceReportingSwitch() {
        return federate().querySwitch(Switch.SERVICE_REPORTING);
    }

    default void setServiceReportingSwitch(boolean value) {
        federate().setSwitch(Switch.SERVICE_REPORTING, value);
    }

    default boolean getExceptionReportingSwitch() {
        return federate().querySwitch(Switch.EXCEPTION_REPORTING);
    }

    default void setExceptionReportingSwitch(boolean value) {
        federate().setSwitch(Switch.EXCEPTION_REPORTING, value);
    }

    default boolean getSendServiceReportsToFileSwitch() {
        return federate().querySwitch(Switch.SEND_SERVICE_REPORTS_TO_FILE);
    }

    default void setSendServiceReportsToFileSwitch(boolean value) {
        federate().setSwitch(Switch.SEND_SERVICE_REPORTS_TO_FILE, value);
    }

    default boolean getAutoProvideSwitch() {
        return federate().querySwitch(Switch.AUTO_PROVIDE);
    }

    default boolean getDelaySubscriptionEvaluationSwitch() {
        return federate().querySwitch(Switch.DELAY_SUBSCRIPTION_EVALUATION);
    }

    default boolean getAdvisoriesUseKnownClassSwitch() {
        return federate().querySwitch(Switch.ADVISORIES_USE_KNOWN_CLASS);
    }

    default boolean getAllowRelaxedDDMSwitch() {
        return federate().querySwitch(Switch.ALLOW_RELAXED_DDM);
    }

    default boolean getNonRegulatedGrantSwitch() {
        return federate().querySwitch(Switch.NON_REGULATED_GRANT);
    }
}
