package hla.rti1516e;

import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The services that a federate calls on the RTI. A null tag means an empty one. */
@SuppressWarnings("rawtypes") // The standard's signatures use the time types raw.
public interface RTIambassador {
    // Federation management

    /**
     * Connects to the RTI with the default settings, naming the receiver of callbacks and how they are delivered.
     */
    void connect(FederateAmbassador federateReference, CallbackModel callbackModel)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, InvalidLocalSettingsDesignator,
                    RTIinternalError, UnsupportedCallbackModel;

    /** Connects to the RTI with the given settings, naming the receiver of callbacks and how they are delivered. */
    void connect(FederateAmbassador federateReference, CallbackModel callbackModel, String localSettingsDesignator)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, InvalidLocalSettingsDesignator,
                    RTIinternalError, UnsupportedCallbackModel;

    /** Ends the connection of a federate that is no longer joined. */
    void disconnect() throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError;

    /** Creates a federation execution from one FOM module. */
    void createFederationExecution(String federationExecutionName, URL fomModule)
            throws CouldNotOpenFDD, ErrorReadingFDD, FederationExecutionAlreadyExists, InconsistentFDD, NotConnected,
                    RTIinternalError;

    /** Creates a federation execution from FOM modules. */
    void createFederationExecution(String federationExecutionName, URL[] fomModules)
            throws CouldNotOpenFDD, ErrorReadingFDD, FederationExecutionAlreadyExists, InconsistentFDD, NotConnected,
                    RTIinternalError;

    /** Creates a federation execution from FOM modules, with a named time implementation. */
    void createFederationExecution(
            String federationExecutionName, URL[] fomModules, String logicalTimeImplementationName)
            throws CouldNotCreateLogicalTimeFactory, CouldNotOpenFDD, ErrorReadingFDD, FederationExecutionAlreadyExists,
                    InconsistentFDD, NotConnected, RTIinternalError;

    /** Creates a federation execution from FOM modules and a MIM. */
    void createFederationExecution(String federationExecutionName, URL[] fomModules, URL mimModule)
            throws CouldNotOpenFDD, CouldNotOpenMIM, DesignatorIsHLAstandardMIM, ErrorReadingFDD, ErrorReadingMIM,
                    FederationExecutionAlreadyExists, InconsistentFDD, NotConnected, RTIinternalError;

    /** Creates a federation execution from FOM modules and a MIM, with a named time implementation. */
    void createFederationExecution(
            String federationExecutionName, URL[] fomModules, URL mimModule, String logicalTimeImplementationName)
            throws CouldNotCreateLogicalTimeFactory, CouldNotOpenFDD, CouldNotOpenMIM, DesignatorIsHLAstandardMIM,
                    ErrorReadingFDD, ErrorReadingMIM, FederationExecutionAlreadyExists, InconsistentFDD, NotConnected,
                    RTIinternalError;

    /** Destroys a federation execution that has no members. */
    void destroyFederationExecution(String federationExecutionName)
            throws FederatesCurrentlyJoined, FederationExecutionDoesNotExist, NotConnected, RTIinternalError;

    /** Asks which federation executions exist; {@link FederateAmbassador#reportFederationExecutions} answers. */
    void listFederationExecutions() throws NotConnected, RTIinternalError;

    /** Joins a federation execution under a name that the RTI picks. */
    FederateHandle joinFederationExecution(String federateType, String federationExecutionName)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, FederateAlreadyExecutionMember,
                    FederationExecutionDoesNotExist, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Joins a federation execution under the given name. */
    FederateHandle joinFederationExecution(String federateName, String federateType, String federationExecutionName)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, FederateAlreadyExecutionMember,
                    FederateNameAlreadyInUse, FederationExecutionDoesNotExist, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Joins a federation execution under the given name, adding FOM modules. */
    FederateHandle joinFederationExecution(
            String federateName, String federateType, String federationExecutionName, URL[] additionalFomModules)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, CouldNotOpenFDD, ErrorReadingFDD,
                    FederateAlreadyExecutionMember, FederateNameAlreadyInUse, FederationExecutionDoesNotExist,
                    InconsistentFDD, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Joins a federation execution under a name that the RTI picks, adding FOM modules. */
    FederateHandle joinFederationExecution(
            String federateType, String federationExecutionName, URL[] additionalFomModules)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, CouldNotOpenFDD, ErrorReadingFDD,
                    FederateAlreadyExecutionMember, FederationExecutionDoesNotExist, InconsistentFDD, NotConnected,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Leaves the federation execution, treating what the federate owns as the action says. */
    void resignFederationExecution(ResignAction resignAction)
            throws CallNotAllowedFromWithinCallback, FederateNotExecutionMember, FederateOwnsAttributes,
                    InvalidResignAction, NotConnected, OwnershipAcquisitionPending, RTIinternalError;

    /** Registers a synchronization point for all joined federates. */
    void registerFederationSynchronizationPoint(String synchronizationPointLabel, byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Registers a synchronization point for the given federates. */
    void registerFederationSynchronizationPoint(
            String synchronizationPointLabel, byte @Nullable [] userSuppliedTag, FederateHandleSet synchronizationSet)
            throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Reports that this federate has reached a synchronization point. */
    void synchronizationPointAchieved(String synchronizationPointLabel)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    SynchronizationPointLabelNotAnnounced;

    /** Reports that this federate has reached a synchronization point, and whether it succeeded. */
    void synchronizationPointAchieved(String synchronizationPointLabel, boolean successIndicator)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    SynchronizationPointLabelNotAnnounced;

    /** Asks the federation to save its state as soon as it can. */
    void requestFederationSave(String label)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the federation to save its state at a logical time. */
    void requestFederationSave(String label, LogicalTime theTime)
            throws FederateNotExecutionMember, FederateUnableToUseTime, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Reports that this federate has started to save its state. */
    void federateSaveBegun()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveNotInitiated;

    /** Reports that this federate has saved its state. */
    void federateSaveComplete()
            throws FederateHasNotBegunSave, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress;

    /** Reports that this federate failed to save its state. */
    void federateSaveNotComplete()
            throws FederateHasNotBegunSave, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress;

    /** Abandons the save that is under way. */
    void abortFederationSave() throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveNotInProgress;

    /** Asks how far each federate has come in the current save. */
    void queryFederationSaveStatus()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress;

    /** Asks the federation to return to the save with the given label. */
    void requestFederationRestore(String label)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Reports that this federate has restored its state. */
    void federateRestoreComplete()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotRequested, SaveInProgress;

    /** Reports that this federate failed to restore its state. */
    void federateRestoreNotComplete()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotRequested, SaveInProgress;

    /** Abandons the restore that is under way. */
    void abortFederationRestore()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreNotInProgress;

    /** Asks how far each federate has come in the current restore. */
    void queryFederationRestoreStatus()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, SaveInProgress;

    // Declaration management

    /** Adds attributes to those that this federate may own and update at an object class. */
    void publishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Stops publishing every attribute of an object class. */
    void unpublishObjectClass(ObjectClassHandle theClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, OwnershipAcquisitionPending,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Stops publishing the given attributes of an object class. */
    void unpublishObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    OwnershipAcquisitionPending, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Declares that this federate may send interactions of a class. */
    void publishInteractionClass(InteractionClassHandle theInteraction)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops publishing an interaction class. */
    void unpublishInteractionClass(InteractionClassHandle theInteraction)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes of an object class. */
    void subscribeObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes of an object class, at a maximum update rate. */
    void subscribeObjectClassAttributes(
            ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes without prompting advisories to their publishers. */
    void subscribeObjectClassAttributesPassively(ObjectClassHandle theClass, AttributeHandleSet attributeList)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes at a maximum update rate without prompting advisories to their publishers. */
    void subscribeObjectClassAttributesPassively(
            ObjectClassHandle theClass, AttributeHandleSet attributeList, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Ends the subscription to every attribute of an object class. */
    void unsubscribeObjectClass(ObjectClassHandle theClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Ends the subscription to the given attributes of an object class. */
    void unsubscribeObjectClassAttributes(ObjectClassHandle theClass, AttributeHandleSet attributeList)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class. */
    void subscribeInteractionClass(InteractionClassHandle theClass)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class without prompting advisories to its publishers. */
    void subscribeInteractionClassPassively(InteractionClassHandle theClass)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Ends the subscription to an interaction class. */
    void unsubscribeInteractionClass(InteractionClassHandle theClass)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    // Object management

    /** Asks for the sole use of an object instance name; a callback gives the outcome. */
    void reserveObjectInstanceName(String theObjectName)
            throws FederateNotExecutionMember, IllegalName, NotConnected, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Gives up a reserved object instance name. */
    void releaseObjectInstanceName(String theObjectInstanceName)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNameNotReserved, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks for the sole use of several object instance names; a callback gives the outcome. */
    void reserveMultipleObjectInstanceName(Set<String> theObjectNames)
            throws FederateNotExecutionMember, IllegalName, NameSetWasEmpty, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Gives up several reserved object instance names. */
    void releaseMultipleObjectInstanceName(Set<String> theObjectNames)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNameNotReserved, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Creates an instance of a published object class, under a name that the RTI picks. */
    ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Creates an instance of a published object class, under a reserved name. */
    ObjectInstanceHandle registerObjectInstance(ObjectClassHandle theClass, String theObjectName)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    ObjectInstanceNameInUse, ObjectInstanceNameNotReserved, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Sends new values of owned attributes to their subscribers. */
    void updateAttributeValues(
            ObjectInstanceHandle theObject, AttributeHandleValueMap theAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends new values of owned attributes to their subscribers, with a timestamp. */
    MessageRetractionReturn updateAttributeValues(
            ObjectInstanceHandle theObject,
            AttributeHandleValueMap theAttributes,
            byte @Nullable [] userSuppliedTag,
            LogicalTime theTime)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, InvalidLogicalTime, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to its subscribers. */
    void sendInteraction(
            InteractionClassHandle theInteraction,
            ParameterHandleValueMap theParameters,
            byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to its subscribers, with a timestamp. */
    MessageRetractionReturn sendInteraction(
            InteractionClassHandle theInteraction,
            ParameterHandleValueMap theParameters,
            byte @Nullable [] userSuppliedTag,
            LogicalTime theTime)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidLogicalTime, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Removes an object instance from the federation execution. */
    void deleteObjectInstance(ObjectInstanceHandle objectHandle, byte @Nullable [] userSuppliedTag)
            throws DeletePrivilegeNotHeld, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Removes an object instance from the federation execution, with a timestamp. */
    MessageRetractionReturn deleteObjectInstance(
            ObjectInstanceHandle objectHandle, byte @Nullable [] userSuppliedTag, LogicalTime theTime)
            throws DeletePrivilegeNotHeld, FederateNotExecutionMember, InvalidLogicalTime, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Makes this federate forget an object instance, which it may then discover again. */
    void localDeleteObjectInstance(ObjectInstanceHandle objectHandle)
            throws FederateNotExecutionMember, FederateOwnsAttributes, NotConnected, ObjectInstanceNotKnown,
                    OwnershipAcquisitionPending, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the owners for current attribute values of every instance of a class. */
    void requestAttributeValueUpdate(
            ObjectClassHandle theClass, AttributeHandleSet theAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the owners for current attribute values of one object instance. */
    void requestAttributeValueUpdate(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks to send owned attributes of an instance by another transportation type. */
    void requestAttributeTransportationTypeChange(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, TransportationTypeHandle theType)
            throws AttributeAlreadyBeingChanged, AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember,
                    InvalidTransportationType, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks which transportation type carries an attribute of an instance. */
    void queryAttributeTransportationType(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks to send this federate's interactions of a class by another transportation type. */
    void requestInteractionTransportationTypeChange(InteractionClassHandle theClass, TransportationTypeHandle theType)
            throws FederateNotExecutionMember, InteractionClassAlreadyBeingChanged, InteractionClassNotDefined,
                    InteractionClassNotPublished, InvalidTransportationType, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks which transportation type a federate uses for an interaction class. */
    void queryInteractionTransportationType(FederateHandle theFederate, InteractionClassHandle theInteraction)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    // Ownership management

    /** Gives up attributes at once, whether or not another federate takes them. */
    void unconditionalAttributeOwnershipDivestiture(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Offers attributes to other federates, and keeps them until the divestiture is confirmed. */
    void negotiatedAttributeOwnershipDivestiture(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeAlreadyBeingDivested, AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember,
                    NotConnected, ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Completes a negotiated divestiture for which a new owner has been found. */
    void confirmDivestiture(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeDivestitureWasNotRequested, AttributeNotDefined, AttributeNotOwned,
                    FederateNotExecutionMember, NoAcquisitionPending, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks for attributes, and has their owners asked to release them. */
    void attributeOwnershipAcquisition(
            ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, FederateOwnsAttributes,
                    NotConnected, ObjectClassNotPublished, ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Asks for those of the attributes that are unowned or on offer. */
    void attributeOwnershipAcquisitionIfAvailable(ObjectInstanceHandle theObject, AttributeHandleSet desiredAttributes)
            throws AttributeAlreadyBeingAcquired, AttributeNotDefined, AttributeNotPublished,
                    FederateNotExecutionMember, FederateOwnsAttributes, NotConnected, ObjectClassNotPublished,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Refuses a request to release attributes. */
    void attributeOwnershipReleaseDenied(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Gives up those of the attributes that another federate is asking for, and returns them. */
    AttributeHandleSet attributeOwnershipDivestitureIfWanted(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Withdraws an offer of attributes. */
    void cancelNegotiatedAttributeOwnershipDivestiture(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws AttributeDivestitureWasNotRequested, AttributeNotDefined, AttributeNotOwned,
                    FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Withdraws a request for attributes. */
    void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws AttributeAcquisitionWasNotRequested, AttributeAlreadyOwned, AttributeNotDefined,
                    FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks who owns an attribute of an instance; a callback answers. */
    void queryAttributeOwnership(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate owns an attribute of an instance. */
    boolean isAttributeOwnedByFederate(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    // Time management

    /** Asks to send in timestamp order, and so to hold back the time of constrained federates. */
    void enableTimeRegulation(LogicalTimeInterval theLookahead)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLookahead, NotConnected, RTIinternalError,
                    RequestForTimeRegulationPending, RestoreInProgress, SaveInProgress, TimeRegulationAlreadyEnabled;

    /** Stops this federate from holding back the time of others. */
    void disableTimeRegulation()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    TimeRegulationIsNotEnabled;

    /** Asks to receive in timestamp order, and so to be held back by regulating federates. */
    void enableTimeConstrained()
            throws FederateNotExecutionMember, InTimeAdvancingState, NotConnected, RTIinternalError,
                    RequestForTimeConstrainedPending, RestoreInProgress, SaveInProgress, TimeConstrainedAlreadyEnabled;

    /** Frees this federate's time from that of regulating federates. */
    void disableTimeConstrained()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    TimeConstrainedIsNotEnabled;

    /** Asks to advance to a time, receiving every message up to and including it. */
    void timeAdvanceRequest(LogicalTime theTime)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks to advance to a time at which more messages may still be sent and received. */
    void timeAdvanceRequestAvailable(LogicalTime theTime)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks to advance to the next timestamp-ordered message, or to the given time if that is sooner. */
    void nextMessageRequest(LogicalTime theTime)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Like {@link #nextMessageRequest}, but more messages may still come at the granted time. */
    void nextMessageRequestAvailable(LogicalTime theTime)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks for every queued message now, and to advance as near to the given time as is safe. */
    void flushQueueRequest(LogicalTime theTime)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Lets receive-order messages reach a constrained federate while it is not advancing. */
    void enableAsynchronousDelivery()
            throws AsynchronousDeliveryAlreadyEnabled, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Holds receive-order messages for a constrained federate until it is advancing. */
    void disableAsynchronousDelivery()
            throws AsynchronousDeliveryAlreadyDisabled, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Returns the greatest available logical time: the bound on grants that need not wait for others. */
    TimeQueryReturn queryGALT()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Returns this federate's logical time. */
    LogicalTime queryLogicalTime()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Returns the least timestamp that a message yet to reach this federate can have. */
    TimeQueryReturn queryLITS()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Changes the lookahead; a shorter one takes effect only as time advances. */
    void modifyLookahead(LogicalTimeInterval theLookahead)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLookahead, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress, TimeRegulationIsNotEnabled;

    /** Returns the lookahead that is in effect. */
    LogicalTimeInterval queryLookahead()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    TimeRegulationIsNotEnabled;

    /** Takes back a message that was sent in timestamp order. */
    void retract(MessageRetractionHandle theHandle)
            throws FederateNotExecutionMember, InvalidMessageRetractionHandle, MessageCanNoLongerBeRetracted,
                    NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress, TimeRegulationIsNotEnabled;

    /** Sets the order in which this federate sends owned attributes of an instance. */
    void changeAttributeOrderType(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, OrderType theType)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets the order in which this federate sends interactions of a class. */
    void changeInteractionOrderType(InteractionClassHandle theClass, OrderType theType)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished, NotConnected,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    // Data distribution management

    /** Creates a region over the given dimensions. */
    RegionHandle createRegion(DimensionHandleSet dimensions)
            throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Puts the range bounds that were set on regions into effect. */
    void commitRegionModifications(RegionHandleSet regions)
            throws FederateNotExecutionMember, InvalidRegion, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Deletes a region that is not in use. */
    void deleteRegion(RegionHandle theRegion)
            throws FederateNotExecutionMember, InvalidRegion, NotConnected, RTIinternalError,
                    RegionInUseForUpdateOrSubscription, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Creates an object instance, with update regions for its attributes. */
    ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, InvalidRegion,
                    InvalidRegionContext, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Creates an object instance under a reserved name, with update regions for its attributes. */
    ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions, String theObject)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, InvalidRegion,
                    InvalidRegionContext, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    ObjectInstanceNameInUse, ObjectInstanceNameNotReserved, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Adds update regions to attributes of an instance. */
    void associateRegionsForUpdates(ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Removes update regions from attributes of an instance. */
    void unassociateRegionsForUpdates(
            ObjectInstanceHandle theObject, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes within regions. */
    void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Subscribes to attributes within regions, at a maximum update rate. */
    void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext,
                    InvalidUpdateRateDesignator, NotConnected, ObjectClassNotDefined, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes within regions without prompting advisories. */
    void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Subscribes to attributes within regions, at a maximum update rate, without prompting advisories. */
    void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext,
                    InvalidUpdateRateDesignator, NotConnected, ObjectClassNotDefined, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Removes regions from the subscription to attributes. */
    void unsubscribeObjectClassAttributesWithRegions(
            ObjectClassHandle theClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class within regions. */
    void subscribeInteractionClassWithRegions(InteractionClassHandle theClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class within regions without prompting advisories. */
    void subscribeInteractionClassPassivelyWithRegions(InteractionClassHandle theClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Removes regions from the subscription to an interaction class. */
    void unsubscribeInteractionClassWithRegions(InteractionClassHandle theClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InvalidRegion, NotConnected,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to the subscribers whose regions overlap the given ones. */
    void sendInteractionWithRegions(
            InteractionClassHandle theInteraction,
            ParameterHandleValueMap theParameters,
            RegionHandleSet regions,
            byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to the subscribers whose regions overlap the given ones, with a timestamp. */
    MessageRetractionReturn sendInteractionWithRegions(
            InteractionClassHandle theInteraction,
            ParameterHandleValueMap theParameters,
            RegionHandleSet regions,
            byte @Nullable [] userSuppliedTag,
            LogicalTime theTime)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidLogicalTime, InvalidRegion, InvalidRegionContext,
                    NotConnected, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Asks for current values of the attributes whose update regions overlap the given ones. */
    void requestAttributeValueUpdateWithRegions(
            ObjectClassHandle theClass,
            AttributeSetRegionSetPairList attributesAndRegions,
            byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    // Support services

    /** Returns the resign action that applies if this federate is lost. */
    ResignAction getAutomaticResignDirective() throws FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Sets the resign action that applies if this federate is lost. */
    void setAutomaticResignDirective(ResignAction resignAction)
            throws FederateNotExecutionMember, InvalidResignAction, NotConnected, RTIinternalError;

    /** Returns the handle of the joined federate with the given name. */
    FederateHandle getFederateHandle(String theName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of a joined federate. */
    String getFederateName(FederateHandle theHandle)
            throws FederateHandleNotKnown, FederateNotExecutionMember, InvalidFederateHandle, NotConnected,
                    RTIinternalError;

    /** Returns the handle of the object class with the given name. */
    ObjectClassHandle getObjectClassHandle(String theName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the qualified name of an object class. */
    String getObjectClassName(ObjectClassHandle theHandle)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

    /** Returns the class at which this federate knows an object instance. */
    ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle theObject)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the handle of the known object instance with the given name. */
    ObjectInstanceHandle getObjectInstanceHandle(String theName)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the name of a known object instance. */
    String getObjectInstanceName(ObjectInstanceHandle theHandle)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the handle of a class's own or inherited attribute with the given name. */
    AttributeHandle getAttributeHandle(ObjectClassHandle whichClass, String theName)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of an attribute of an object class. */
    String getAttributeName(ObjectClassHandle whichClass, AttributeHandle theHandle)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidAttributeHandle, InvalidObjectClassHandle,
                    NotConnected, RTIinternalError;

    /** Returns the rate, in hertz, that an update rate's name stands for. */
    double getUpdateRateValue(String updateRateDesignator)
            throws FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected, RTIinternalError;

    /** Returns the maximum update rate, in hertz, of an attribute of an instance. */
    double getUpdateRateValueForAttribute(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError;

    /** Returns the handle of the interaction class with the given name. */
    InteractionClassHandle getInteractionClassHandle(String theName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the qualified name of an interaction class. */
    String getInteractionClassName(InteractionClassHandle theHandle)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NotConnected, RTIinternalError;

    /** Returns the handle of a class's own or inherited parameter with the given name. */
    ParameterHandle getParameterHandle(InteractionClassHandle whichClass, String theName)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NameNotFound, NotConnected,
                    RTIinternalError;

    /** Returns the name of a parameter of an interaction class. */
    String getParameterName(InteractionClassHandle whichClass, ParameterHandle theHandle)
            throws FederateNotExecutionMember, InteractionParameterNotDefined, InvalidInteractionClassHandle,
                    InvalidParameterHandle, NotConnected, RTIinternalError;

    /** Returns the order type with the given name. */
    OrderType getOrderType(String theName)
            throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError;

    /** Returns the name that object models use for an order type. */
    String getOrderName(OrderType theType)
            throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError;

    /** Returns the handle of the transportation type with the given name. */
    TransportationTypeHandle getTransportationTypeHandle(String theName)
            throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError;

    /** Returns the name of a transportation type. */
    String getTransportationTypeName(TransportationTypeHandle theHandle)
            throws FederateNotExecutionMember, InvalidTransportationType, NotConnected, RTIinternalError;

    /** Returns the dimensions that regions of an attribute may use. */
    DimensionHandleSet getAvailableDimensionsForClassAttribute(ObjectClassHandle whichClass, AttributeHandle theHandle)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidAttributeHandle, InvalidObjectClassHandle,
                    NotConnected, RTIinternalError;

    /** Returns the dimensions that regions of an interaction class may use. */
    DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle theHandle)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NotConnected, RTIinternalError;

    /** Returns the handle of the dimension with the given name. */
    DimensionHandle getDimensionHandle(String theName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of a dimension. */
    String getDimensionName(DimensionHandle theHandle)
            throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

    /** Returns the value at which a dimension ends. */
    long getDimensionUpperBound(DimensionHandle theHandle)
            throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

    /** Returns the dimensions of a region. */
    DimensionHandleSet getDimensionHandleSet(RegionHandle region)
            throws FederateNotExecutionMember, InvalidRegion, NotConnected, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Returns the range of a region in one dimension. */
    RangeBounds getRangeBounds(RegionHandle region, DimensionHandle dimension)
            throws FederateNotExecutionMember, InvalidRegion, NotConnected, RTIinternalError,
                    RegionDoesNotContainSpecifiedDimension, RestoreInProgress, SaveInProgress;

    /** Sets the range of a region in one dimension, to take effect when the region is committed. */
    void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds bounds)
            throws FederateNotExecutionMember, InvalidRangeBound, InvalidRegion, NotConnected, RTIinternalError,
                    RegionDoesNotContainSpecifiedDimension, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Returns a federate's coordinate in the MOM's federate dimension. */
    long normalizeFederateHandle(FederateHandle federateHandle)
            throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError;

    /** Returns a service group's coordinate in the MOM's service group dimension. */
    long normalizeServiceGroup(ServiceGroup group)
            throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError;

    /** Starts the advisories on whether object classes are worth registering. */
    void enableObjectClassRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, ObjectClassRelevanceAdvisorySwitchIsOn, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops the advisories on whether object classes are worth registering. */
    void disableObjectClassRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, ObjectClassRelevanceAdvisorySwitchIsOff, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Starts the advisories on whether owned attributes are worth updating. */
    void enableAttributeRelevanceAdvisorySwitch()
            throws AttributeRelevanceAdvisorySwitchIsOn, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops the advisories on whether owned attributes are worth updating. */
    void disableAttributeRelevanceAdvisorySwitch()
            throws AttributeRelevanceAdvisorySwitchIsOff, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Starts the advisories on attributes that enter and leave this federate's scope. */
    void enableAttributeScopeAdvisorySwitch()
            throws AttributeScopeAdvisorySwitchIsOn, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops the advisories on attributes that enter and leave this federate's scope. */
    void disableAttributeScopeAdvisorySwitch()
            throws AttributeScopeAdvisorySwitchIsOff, FederateNotExecutionMember, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Starts the advisories on whether interaction classes are worth sending. */
    void enableInteractionRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, InteractionRelevanceAdvisorySwitchIsOn, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops the advisories on whether interaction classes are worth sending. */
    void disableInteractionRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, InteractionRelevanceAdvisorySwitchIsOff, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Delivers one callback, waiting up to the given time for it, and tells whether more are waiting. */
    boolean evokeCallback(double approximateMinimumTimeInSeconds)
            throws CallNotAllowedFromWithinCallback, RTIinternalError;

    /** Delivers callbacks for between the minimum and the maximum time, and tells whether more are waiting. */
    boolean evokeMultipleCallbacks(double approximateMinimumTimeInSeconds, double approximateMaximumTimeInSeconds)
            throws CallNotAllowedFromWithinCallback, RTIinternalError;

    /** Resumes the delivery of callbacks. */
    void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Holds callbacks until they are enabled again. */
    void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress;

    // Factories and version

    /** Returns the decoder of attribute handles. */
    AttributeHandleFactory getAttributeHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of attribute handle sets. */
    AttributeHandleSetFactory getAttributeHandleSetFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of attribute value maps. */
    AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of lists that pair attributes with regions. */
    AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
            throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of dimension handles. */
    DimensionHandleFactory getDimensionHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of dimension handle sets. */
    DimensionHandleSetFactory getDimensionHandleSetFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of federate handles. */
    FederateHandleFactory getFederateHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of federate handle sets. */
    FederateHandleSetFactory getFederateHandleSetFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of interaction class handles. */
    InteractionClassHandleFactory getInteractionClassHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of object class handles. */
    ObjectClassHandleFactory getObjectClassHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of object instance handles. */
    ObjectInstanceHandleFactory getObjectInstanceHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of parameter handles. */
    ParameterHandleFactory getParameterHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of parameter value maps. */
    ParameterHandleValueMapFactory getParameterHandleValueMapFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of region handle sets. */
    RegionHandleSetFactory getRegionHandleSetFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of transportation type handles. */
    TransportationTypeHandleFactory getTransportationTypeHandleFactory()
            throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of the joined federation's logical times and intervals. */
    LogicalTimeFactory getTimeFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the version of the standard that this ambassador implements. */
    String getHLAversion();
}
