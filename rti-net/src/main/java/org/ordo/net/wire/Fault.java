package org.ordo.net.wire;

/** The exceptions of the standard's services, apart from any version of its API. */
public enum Fault {
    ALREADY_CONNECTED("AlreadyConnected"),
    ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED("AsynchronousDeliveryAlreadyDisabled"),
    ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED("AsynchronousDeliveryAlreadyEnabled"),
    ATTRIBUTE_ACQUISITION_WAS_NOT_REQUESTED("AttributeAcquisitionWasNotRequested"),
    ATTRIBUTE_ALREADY_BEING_ACQUIRED("AttributeAlreadyBeingAcquired"),
    ATTRIBUTE_ALREADY_BEING_CHANGED("AttributeAlreadyBeingChanged"),
    ATTRIBUTE_ALREADY_BEING_DIVESTED("AttributeAlreadyBeingDivested"),
    ATTRIBUTE_ALREADY_OWNED("AttributeAlreadyOwned"),
    ATTRIBUTE_DIVESTITURE_WAS_NOT_REQUESTED("AttributeDivestitureWasNotRequested"),
    ATTRIBUTE_NOT_DEFINED("AttributeNotDefined"),
    ATTRIBUTE_NOT_OWNED("AttributeNotOwned"),
    ATTRIBUTE_NOT_PUBLISHED("AttributeNotPublished"),
    ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_OFF("AttributeRelevanceAdvisorySwitchIsOff"),
    ATTRIBUTE_RELEVANCE_ADVISORY_SWITCH_IS_ON("AttributeRelevanceAdvisorySwitchIsOn"),
    ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_OFF("AttributeScopeAdvisorySwitchIsOff"),
    ATTRIBUTE_SCOPE_ADVISORY_SWITCH_IS_ON("AttributeScopeAdvisorySwitchIsOn"),
    CALL_NOT_ALLOWED_FROM_WITHIN_CALLBACK("CallNotAllowedFromWithinCallback"),
    CONNECTION_FAILED("ConnectionFailed"),
    COULD_NOT_CREATE_LOGICAL_TIME_FACTORY("CouldNotCreateLogicalTimeFactory"),
    COULD_NOT_OPEN_FDD("CouldNotOpenFDD"),
    COULD_NOT_OPEN_MIM("CouldNotOpenMIM"),
    DELETE_PRIVILEGE_NOT_HELD("DeletePrivilegeNotHeld"),
    DESIGNATOR_IS_HLA_STANDARD_MIM("DesignatorIsHLAstandardMIM"),
    ERROR_READING_FDD("ErrorReadingFDD"),
    ERROR_READING_MIM("ErrorReadingMIM"),
    FEDERATE_ALREADY_EXECUTION_MEMBER("FederateAlreadyExecutionMember"),
    FEDERATE_HANDLE_NOT_KNOWN("FederateHandleNotKnown"),
    FEDERATE_HAS_NOT_BEGUN_SAVE("FederateHasNotBegunSave"),
    FEDERATE_IS_EXECUTION_MEMBER("FederateIsExecutionMember"),
    FEDERATE_NAME_ALREADY_IN_USE("FederateNameAlreadyInUse"),
    FEDERATE_NOT_EXECUTION_MEMBER("FederateNotExecutionMember"),
    FEDERATE_OWNS_ATTRIBUTES("FederateOwnsAttributes"),
    FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM("FederateServiceInvocationsAreBeingReportedViaMOM"),
    FEDERATE_UNABLE_TO_USE_TIME("FederateUnableToUseTime"),
    FEDERATES_CURRENTLY_JOINED("FederatesCurrentlyJoined"),
    FEDERATION_EXECUTION_ALREADY_EXISTS("FederationExecutionAlreadyExists"),
    FEDERATION_EXECUTION_DOES_NOT_EXIST("FederationExecutionDoesNotExist"),
    ILLEGAL_NAME("IllegalName"),
    IN_TIME_ADVANCING_STATE("InTimeAdvancingState"),
    INCONSISTENT_FDD("InconsistentFDD"),
    INTERACTION_CLASS_ALREADY_BEING_CHANGED("InteractionClassAlreadyBeingChanged"),
    INTERACTION_CLASS_NOT_DEFINED("InteractionClassNotDefined"),
    INTERACTION_CLASS_NOT_PUBLISHED("InteractionClassNotPublished"),
    INTERACTION_PARAMETER_NOT_DEFINED("InteractionParameterNotDefined"),
    INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_OFF("InteractionRelevanceAdvisorySwitchIsOff"),
    INTERACTION_RELEVANCE_ADVISORY_SWITCH_IS_ON("InteractionRelevanceAdvisorySwitchIsOn"),
    INVALID_ATTRIBUTE_HANDLE("InvalidAttributeHandle"),
    INVALID_CREDENTIALS("InvalidCredentials"),
    INVALID_DIMENSION_HANDLE("InvalidDimensionHandle"),
    INVALID_FEDERATE_HANDLE("InvalidFederateHandle"),
    INVALID_FOM("InvalidFOM"),
    INVALID_INTERACTION_CLASS_HANDLE("InvalidInteractionClassHandle"),
    INVALID_LOCAL_SETTINGS_DESIGNATOR("InvalidLocalSettingsDesignator"),
    INVALID_LOGICAL_TIME("InvalidLogicalTime"),
    INVALID_LOOKAHEAD("InvalidLookahead"),
    INVALID_MESSAGE_RETRACTION_HANDLE("InvalidMessageRetractionHandle"),
    INVALID_MIM("InvalidMIM"),
    INVALID_OBJECT_CLASS_HANDLE("InvalidObjectClassHandle"),
    INVALID_OBJECT_INSTANCE_HANDLE("InvalidObjectInstanceHandle"),
    INVALID_ORDER_NAME("InvalidOrderName"),
    INVALID_ORDER_TYPE("InvalidOrderType"),
    INVALID_PARAMETER_HANDLE("InvalidParameterHandle"),
    INVALID_RANGE_BOUND("InvalidRangeBound"),
    INVALID_REGION("InvalidRegion"),
    INVALID_REGION_CONTEXT("InvalidRegionContext"),
    INVALID_RESIGN_ACTION("InvalidResignAction"),
    INVALID_SERVICE_GROUP("InvalidServiceGroup"),
    INVALID_TRANSPORTATION_NAME("InvalidTransportationName"),
    INVALID_TRANSPORTATION_TYPE("InvalidTransportationType"),
    INVALID_UPDATE_RATE_DESIGNATOR("InvalidUpdateRateDesignator"),
    LOGICAL_TIME_ALREADY_PASSED("LogicalTimeAlreadyPassed"),
    MESSAGE_CAN_NO_LONGER_BE_RETRACTED("MessageCanNoLongerBeRetracted"),
    NAME_NOT_FOUND("NameNotFound"),
    NAME_SET_WAS_EMPTY("NameSetWasEmpty"),
    NO_ACQUISITION_PENDING("NoAcquisitionPending"),
    NOT_CONNECTED("NotConnected"),
    OBJECT_CLASS_NOT_DEFINED("ObjectClassNotDefined"),
    OBJECT_CLASS_NOT_PUBLISHED("ObjectClassNotPublished"),
    OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_OFF("ObjectClassRelevanceAdvisorySwitchIsOff"),
    OBJECT_CLASS_RELEVANCE_ADVISORY_SWITCH_IS_ON("ObjectClassRelevanceAdvisorySwitchIsOn"),
    OBJECT_INSTANCE_NAME_IN_USE("ObjectInstanceNameInUse"),
    OBJECT_INSTANCE_NAME_NOT_RESERVED("ObjectInstanceNameNotReserved"),
    OBJECT_INSTANCE_NOT_KNOWN("ObjectInstanceNotKnown"),
    OWNERSHIP_ACQUISITION_PENDING("OwnershipAcquisitionPending"),
    RTI_INTERNAL_ERROR("RTIinternalError"),
    REGION_DOES_NOT_CONTAIN_SPECIFIED_DIMENSION("RegionDoesNotContainSpecifiedDimension"),
    REGION_IN_USE_FOR_UPDATE_OR_SUBSCRIPTION("RegionInUseForUpdateOrSubscription"),
    REGION_NOT_CREATED_BY_THIS_FEDERATE("RegionNotCreatedByThisFederate"),
    REPORT_SERVICE_INVOCATIONS_ARE_SUBSCRIBED("ReportServiceInvocationsAreSubscribed"),
    REQUEST_FOR_TIME_CONSTRAINED_PENDING("RequestForTimeConstrainedPending"),
    REQUEST_FOR_TIME_REGULATION_PENDING("RequestForTimeRegulationPending"),
    RESTORE_IN_PROGRESS("RestoreInProgress"),
    RESTORE_NOT_IN_PROGRESS("RestoreNotInProgress"),
    RESTORE_NOT_REQUESTED("RestoreNotRequested"),
    SAVE_IN_PROGRESS("SaveInProgress"),
    SAVE_NOT_IN_PROGRESS("SaveNotInProgress"),
    SAVE_NOT_INITIATED("SaveNotInitiated"),
    SYNCHRONIZATION_POINT_LABEL_NOT_ANNOUNCED("SynchronizationPointLabelNotAnnounced"),
    TIME_CONSTRAINED_ALREADY_ENABLED("TimeConstrainedAlreadyEnabled"),
    TIME_CONSTRAINED_IS_NOT_ENABLED("TimeConstrainedIsNotEnabled"),
    TIME_REGULATION_ALREADY_ENABLED("TimeRegulationAlreadyEnabled"),
    TIME_REGULATION_IS_NOT_ENABLED("TimeRegulationIsNotEnabled"),
    UNAUTHORIZED("Unauthorized"),
    UNSUPPORTED_CALLBACK_MODEL("UnsupportedCallbackModel");

    private final String exceptionName;

    Fault(String exceptionName) {
        this.exceptionName = exceptionName;
    }

    /** Finds the fault of an exception's simple name; one that this version lacks is an internal error. */
    public static Fault named(String exceptionName) {
        for (Fault fault : values()) {
            if (fault.exceptionName.equals(exceptionName)) {
                return fault;
            }
        }
        return RTI_INTERNAL_ERROR;
    }

    public String exceptionName() {
        return exceptionName;
    }

    public Refusal because(String cause) {
        return new Refusal(this, cause);
    }
}
