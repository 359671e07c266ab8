package hla.rti1516_2025;

import hla.rti1516_2025.auth.Credentials;
import hla.rti1516_2025.exceptions.AlreadyConnected;
import hla.rti1516_2025.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516_2025.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516_2025.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516_2025.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516_2025.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516_2025.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516_2025.exceptions.AttributeAlreadyOwned;
import hla.rti1516_2025.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516_2025.exceptions.AttributeNotDefined;
import hla.rti1516_2025.exceptions.AttributeNotOwned;
import hla.rti1516_2025.exceptions.AttributeNotPublished;
import hla.rti1516_2025.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516_2025.exceptions.ConnectionFailed;
import hla.rti1516_2025.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516_2025.exceptions.CouldNotOpenFOM;
import hla.rti1516_2025.exceptions.CouldNotOpenMIM;
import hla.rti1516_2025.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516_2025.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516_2025.exceptions.ErrorReadingFOM;
import hla.rti1516_2025.exceptions.ErrorReadingMIM;
import hla.rti1516_2025.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516_2025.exceptions.FederateHandleNotKnown;
import hla.rti1516_2025.exceptions.FederateHasNotBegunSave;
import hla.rti1516_2025.exceptions.FederateIsExecutionMember;
import hla.rti1516_2025.exceptions.FederateNameAlreadyInUse;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.FederateOwnsAttributes;
import hla.rti1516_2025.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516_2025.exceptions.FederateUnableToUseTime;
import hla.rti1516_2025.exceptions.FederatesCurrentlyJoined;
import hla.rti1516_2025.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516_2025.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516_2025.exceptions.IllegalName;
import hla.rti1516_2025.exceptions.InTimeAdvancingState;
import hla.rti1516_2025.exceptions.InconsistentFOM;
import hla.rti1516_2025.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516_2025.exceptions.InteractionClassNotDefined;
import hla.rti1516_2025.exceptions.InteractionClassNotPublished;
import hla.rti1516_2025.exceptions.InteractionParameterNotDefined;
import hla.rti1516_2025.exceptions.InvalidAttributeHandle;
import hla.rti1516_2025.exceptions.InvalidCredentials;
import hla.rti1516_2025.exceptions.InvalidDimensionHandle;
import hla.rti1516_2025.exceptions.InvalidFOM;
import hla.rti1516_2025.exceptions.InvalidFederateHandle;
import hla.rti1516_2025.exceptions.InvalidInteractionClassHandle;
import hla.rti1516_2025.exceptions.InvalidLogicalTime;
import hla.rti1516_2025.exceptions.InvalidLookahead;
import hla.rti1516_2025.exceptions.InvalidMIM;
import hla.rti1516_2025.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516_2025.exceptions.InvalidObjectClassHandle;
import hla.rti1516_2025.exceptions.InvalidObjectInstanceHandle;
import hla.rti1516_2025.exceptions.InvalidOrderName;
import hla.rti1516_2025.exceptions.InvalidOrderType;
import hla.rti1516_2025.exceptions.InvalidParameterHandle;
import hla.rti1516_2025.exceptions.InvalidRangeBound;
import hla.rti1516_2025.exceptions.InvalidRegion;
import hla.rti1516_2025.exceptions.InvalidRegionContext;
import hla.rti1516_2025.exceptions.InvalidResignAction;
import hla.rti1516_2025.exceptions.InvalidServiceGroup;
import hla.rti1516_2025.exceptions.InvalidTransportationName;
import hla.rti1516_2025.exceptions.InvalidTransportationTypeHandle;
import hla.rti1516_2025.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516_2025.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516_2025.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516_2025.exceptions.NameNotFound;
import hla.rti1516_2025.exceptions.NameSetWasEmpty;
import hla.rti1516_2025.exceptions.NoAcquisitionPending;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.ObjectClassNotDefined;
import hla.rti1516_2025.exceptions.ObjectClassNotPublished;
import hla.rti1516_2025.exceptions.ObjectInstanceNameInUse;
import hla.rti1516_2025.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516_2025.exceptions.ObjectInstanceNotKnown;
import hla.rti1516_2025.exceptions.OwnershipAcquisitionPending;
import hla.rti1516_2025.exceptions.RTIinternalError;
import hla.rti1516_2025.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516_2025.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516_2025.exceptions.RegionNotCreatedByThisFederate;
import hla.rti1516_2025.exceptions.ReportServiceInvocationsAreSubscribed;
import hla.rti1516_2025.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516_2025.exceptions.RequestForTimeRegulationPending;
import hla.rti1516_2025.exceptions.RestoreInProgress;
import hla.rti1516_2025.exceptions.RestoreNotInProgress;
import hla.rti1516_2025.exceptions.RestoreNotRequested;
import hla.rti1516_2025.exceptions.SaveInProgress;
import hla.rti1516_2025.exceptions.SaveNotInProgress;
import hla.rti1516_2025.exceptions.SaveNotInitiated;
import hla.rti1516_2025.exceptions.SynchronizationPointLabelNotAnnounced;
import hla.rti1516_2025.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516_2025.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516_2025.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516_2025.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516_2025.exceptions.Unauthorized;
import hla.rti1516_2025.exceptions.UnsupportedCallbackModel;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeFactory;
import hla.rti1516_2025.time.LogicalTimeInterval;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The services that a federate calls on the RTI. A null tag means an empty one. */
public interface RTIambassador {
    // Federation management

    /** Connects to the RTI with the default settings, naming the receiver of callbacks and how they are delivered. */
    ConfigurationResult connect(FederateAmbassador federateAmbassador, CallbackModel callbackModel)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, RTIinternalError, Unauthorized,
                    UnsupportedCallbackModel;

    /** Connects to the RTI with the given configuration, and tells which parts of it were used. */
    ConfigurationResult connect(
            FederateAmbassador federateAmbassador, CallbackModel callbackModel, RtiConfiguration configuration)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, RTIinternalError, Unauthorized,
                    UnsupportedCallbackModel;

    /** Connects to the RTI with the default settings, showing credentials. */
    ConfigurationResult connect(
            FederateAmbassador federateAmbassador, CallbackModel callbackModel, Credentials credentials)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, InvalidCredentials,
                    RTIinternalError, Unauthorized, UnsupportedCallbackModel;

    /** Connects to the RTI with the given configuration, showing credentials. */
    ConfigurationResult connect(
            FederateAmbassador federateAmbassador,
            CallbackModel callbackModel,
            RtiConfiguration configuration,
            Credentials credentials)
            throws AlreadyConnected, CallNotAllowedFromWithinCallback, ConnectionFailed, InvalidCredentials,
                    RTIinternalError, Unauthorized, UnsupportedCallbackModel;

    /** Ends the connection of a federate that is no longer joined. */
    void disconnect() throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError;

    /** Creates a federation execution from one FOM module, which is named by a path or a URL. */
    void createFederationExecution(String federationName, String fomModule)
            throws CouldNotOpenFOM, ErrorReadingFOM, FederationExecutionAlreadyExists, InconsistentFOM, InvalidFOM,
                    NotConnected, RTIinternalError, Unauthorized;

    /** Creates a federation execution from FOM modules. */
    void createFederationExecution(String federationName, String[] fomModules)
            throws CouldNotOpenFOM, ErrorReadingFOM, FederationExecutionAlreadyExists, InconsistentFOM, InvalidFOM,
                    NotConnected, RTIinternalError, Unauthorized;

    /** Creates a federation execution from one FOM module, with a named time implementation. */
    void createFederationExecution(String federationName, String fomModule, String logicalTimeImplementationName)
            throws CouldNotCreateLogicalTimeFactory, CouldNotOpenFOM, ErrorReadingFOM, FederationExecutionAlreadyExists,
                    InconsistentFOM, InvalidFOM, NotConnected, RTIinternalError, Unauthorized;

    /** Creates a federation execution from FOM modules, with a named time implementation. */
    void createFederationExecution(String federationName, String[] fomModules, String logicalTimeImplementationName)
            throws CouldNotCreateLogicalTimeFactory, CouldNotOpenFOM, ErrorReadingFOM, FederationExecutionAlreadyExists,
                    InconsistentFOM, InvalidFOM, NotConnected, RTIinternalError, Unauthorized;

    /** Creates a federation execution from FOM modules and a MIM. */
    void createFederationExecutionWithMIM(String federationName, String[] fomModules, String mimModule)
            throws CouldNotOpenFOM, CouldNotOpenMIM, DesignatorIsHLAstandardMIM, ErrorReadingFOM, ErrorReadingMIM,
                    FederationExecutionAlreadyExists, InconsistentFOM, InvalidFOM, InvalidMIM, NotConnected,
                    RTIinternalError, Unauthorized;

    /** Creates a federation execution from FOM modules and a MIM, with a named time implementation. */
    void createFederationExecutionWithMIM(
            String federationName, String[] fomModules, String mimModule, String logicalTimeImplementationName)
            throws CouldNotCreateLogicalTimeFactory, CouldNotOpenFOM, CouldNotOpenMIM, DesignatorIsHLAstandardMIM,
                    ErrorReadingFOM, ErrorReadingMIM, FederationExecutionAlreadyExists, InconsistentFOM, InvalidFOM,
                    InvalidMIM, NotConnected, RTIinternalError, Unauthorized;

    /** Destroys a federation execution that has no members. */
    void destroyFederationExecution(String federationName)
            throws FederatesCurrentlyJoined, FederationExecutionDoesNotExist, NotConnected, RTIinternalError,
                    Unauthorized;

    /** Asks which federation executions exist; {@link FederateAmbassador#reportFederationExecutions} answers. */
    void listFederationExecutions() throws NotConnected, RTIinternalError;

    /**
     * Asks who is joined to a federation execution; {@link FederateAmbassador#reportFederationExecutionMembers}
     * answers.
     */
    void listFederationExecutionMembers(String federationName) throws NotConnected, RTIinternalError;

    /** Joins a federation execution under a name that the RTI picks. */
    FederateHandle joinFederationExecution(String federateType, String federationName)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, FederateAlreadyExecutionMember,
                    FederationExecutionDoesNotExist, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    Unauthorized;

    /** Joins a federation execution under the given name. */
    FederateHandle joinFederationExecution(String federateName, String federateType, String federationName)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, FederateAlreadyExecutionMember,
                    FederateNameAlreadyInUse, FederationExecutionDoesNotExist, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress, Unauthorized;

    /** Joins a federation execution under the given name, adding FOM modules. */
    FederateHandle joinFederationExecution(
            String federateName, String federateType, String federationName, String[] additionalFomModules)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, CouldNotOpenFOM, ErrorReadingFOM,
                    FederateAlreadyExecutionMember, FederateNameAlreadyInUse, FederationExecutionDoesNotExist,
                    InconsistentFOM, InvalidFOM, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    Unauthorized;

    /** Joins a federation execution under a name that the RTI picks, adding FOM modules. */
    FederateHandle joinFederationExecution(String federateType, String federationName, String[] additionalFomModules)
            throws CallNotAllowedFromWithinCallback, CouldNotCreateLogicalTimeFactory, CouldNotOpenFOM, ErrorReadingFOM,
                    FederateAlreadyExecutionMember, FederationExecutionDoesNotExist, InconsistentFOM, InvalidFOM,
                    NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress, Unauthorized;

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
    void synchronizationPointAchieved(String synchronizationPointLabel, boolean successfully)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    SynchronizationPointLabelNotAnnounced;

    /** Asks the federation to save its state as soon as it can. */
    void requestFederationSave(String label)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the federation to save its state at a logical time. */
    void requestFederationSave(String label, LogicalTime<?, ?> time)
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
    void publishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Stops publishing every attribute of an object class. */
    void unpublishObjectClass(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, OwnershipAcquisitionPending,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Stops publishing the given attributes of an object class. */
    void unpublishObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    OwnershipAcquisitionPending, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Declares that this federate may send interactions of a class. */
    void publishInteractionClass(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Stops publishing an interaction class. */
    void unpublishInteractionClass(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Declares that this federate may direct interactions of these classes at instances of an object class. */
    void publishObjectClassDirectedInteractions(
            ObjectClassHandle objectClass, InteractionClassHandleSet interactionClasses)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Stops publishing every directed interaction of an object class. */
    void unpublishObjectClassDirectedInteractions(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Stops publishing the given directed interactions of an object class. */
    void unpublishObjectClassDirectedInteractions(
            ObjectClassHandle objectClass, InteractionClassHandleSet interactionClasses)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes of an object class. */
    void subscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes of an object class, at a maximum update rate. */
    void subscribeObjectClassAttributes(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes without prompting advisories to their publishers. */
    void subscribeObjectClassAttributesPassively(ObjectClassHandle objectClass, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes at a maximum update rate without prompting advisories to their publishers. */
    void subscribeObjectClassAttributesPassively(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Ends the subscription to every attribute of an object class. */
    void unsubscribeObjectClass(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Ends the subscription to the given attributes of an object class. */
    void unsubscribeObjectClassAttributes(ObjectClassHandle objectClass, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class. */
    void subscribeInteractionClass(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class without prompting advisories to its publishers. */
    void subscribeInteractionClassPassively(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Ends the subscription to an interaction class. */
    void unsubscribeInteractionClass(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Subscribes to interactions directed at those instances of a class of which this federate owns an attribute. */
    void subscribeObjectClassDirectedInteractions(
            ObjectClassHandle objectClass, InteractionClassHandleSet interactionClasses)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Subscribes to interactions directed at any known instance of a class. */
    void subscribeObjectClassDirectedInteractionsUniversally(
            ObjectClassHandle objectClass, InteractionClassHandleSet interactionClasses)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Ends the subscription to every directed interaction of an object class. */
    void unsubscribeObjectClassDirectedInteractions(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Ends the subscription to the given directed interactions of an object class. */
    void unsubscribeObjectClassDirectedInteractions(
            ObjectClassHandle objectClass, InteractionClassHandleSet interactionClasses)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    // Object management

    /** Asks for the sole use of an object instance name; a callback gives the outcome. */
    void reserveObjectInstanceName(String objectInstanceName)
            throws FederateNotExecutionMember, IllegalName, NotConnected, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Gives up a reserved object instance name. */
    void releaseObjectInstanceName(String objectInstanceName)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNameNotReserved, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks for the sole use of several object instance names; a callback gives the outcome. */
    void reserveMultipleObjectInstanceNames(Set<String> objectInstanceNames)
            throws FederateNotExecutionMember, IllegalName, NameSetWasEmpty, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Gives up several reserved object instance names. */
    void releaseMultipleObjectInstanceNames(Set<String> objectInstanceNames)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNameNotReserved, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Creates an instance of a published object class, under a name that the RTI picks. */
    ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Creates an instance of a published object class, under a reserved name. */
    ObjectInstanceHandle registerObjectInstance(ObjectClassHandle objectClass, String objectInstanceName)
            throws FederateNotExecutionMember, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    ObjectInstanceNameInUse, ObjectInstanceNameNotReserved, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Sends new values of owned attributes to their subscribers. */
    void updateAttributeValues(
            ObjectInstanceHandle objectInstance,
            AttributeHandleValueMap attributeValues,
            byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends new values of owned attributes to their subscribers, with a timestamp. */
    MessageRetractionReturn updateAttributeValues(
            ObjectInstanceHandle objectInstance,
            AttributeHandleValueMap attributeValues,
            byte @Nullable [] userSuppliedTag,
            LogicalTime<?, ?> time)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, InvalidLogicalTime, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to its subscribers. */
    void sendInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to its subscribers, with a timestamp. */
    MessageRetractionReturn sendInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            byte @Nullable [] userSuppliedTag,
            LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidLogicalTime, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Sends an interaction that is directed at one object instance. */
    void sendDirectedInteraction(
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle objectInstance,
            ParameterHandleValueMap parameterValues,
            byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Sends an interaction that is directed at one object instance, with a timestamp. */
    MessageRetractionReturn sendDirectedInteraction(
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle objectInstance,
            ParameterHandleValueMap parameterValues,
            byte @Nullable [] userSuppliedTag,
            LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidLogicalTime, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Removes an object instance from the federation execution. */
    void deleteObjectInstance(ObjectInstanceHandle objectInstance, byte @Nullable [] userSuppliedTag)
            throws DeletePrivilegeNotHeld, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Removes an object instance from the federation execution, with a timestamp. */
    MessageRetractionReturn deleteObjectInstance(
            ObjectInstanceHandle objectInstance, byte @Nullable [] userSuppliedTag, LogicalTime<?, ?> time)
            throws DeletePrivilegeNotHeld, FederateNotExecutionMember, InvalidLogicalTime, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Makes this federate forget an object instance, which it may then discover again. */
    void localDeleteObjectInstance(ObjectInstanceHandle objectInstance)
            throws FederateNotExecutionMember, FederateOwnsAttributes, NotConnected, ObjectInstanceNotKnown,
                    OwnershipAcquisitionPending, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the owners for current attribute values of every instance of a class. */
    void requestAttributeValueUpdate(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks the owners for current attribute values of one object instance. */
    void requestAttributeValueUpdate(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks to send owned attributes of an instance by another transportation type. */
    void requestAttributeTransportationTypeChange(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet attributes,
            TransportationTypeHandle transportationType)
            throws AttributeAlreadyBeingChanged, AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember,
                    InvalidTransportationTypeHandle, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Sets the transportation type of attributes that this federate comes to own from now on. */
    void changeDefaultAttributeTransportationType(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, TransportationTypeHandle transportationType)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidTransportationTypeHandle, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks which transportation type carries an attribute of an instance. */
    void queryAttributeTransportationType(ObjectInstanceHandle objectInstance, AttributeHandle attribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks to send this federate's interactions of a class by another transportation type. */
    void requestInteractionTransportationTypeChange(
            InteractionClassHandle interactionClass, TransportationTypeHandle transportationType)
            throws FederateNotExecutionMember, InteractionClassAlreadyBeingChanged, InteractionClassNotDefined,
                    InteractionClassNotPublished, InvalidTransportationTypeHandle, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks which transportation type a federate uses for an interaction class. */
    void queryInteractionTransportationType(FederateHandle federate, InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InteractionClassNotDefined, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    // Ownership management

    /** Gives up attributes at once, whether or not another federate takes them. */
    void unconditionalAttributeOwnershipDivestiture(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Offers attributes to other federates, and keeps them until the divestiture is confirmed. */
    void negotiatedAttributeOwnershipDivestiture(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeAlreadyBeingDivested, AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember,
                    NotConnected, ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Completes a negotiated divestiture for which a new owner has been found. */
    void confirmDivestiture(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet confirmedAttributes,
            byte @Nullable [] userSuppliedTag)
            throws AttributeDivestitureWasNotRequested, AttributeNotDefined, AttributeNotOwned,
                    FederateNotExecutionMember, NoAcquisitionPending, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Asks for attributes, and has their owners asked to release them. */
    void attributeOwnershipAcquisition(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet desiredAttributes,
            byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, FederateOwnsAttributes,
                    NotConnected, ObjectClassNotPublished, ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress,
                    SaveInProgress;

    /** Asks for those of the attributes that are unowned or on offer. */
    void attributeOwnershipAcquisitionIfAvailable(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet desiredAttributes,
            byte @Nullable [] userSuppliedTag)
            throws AttributeAlreadyBeingAcquired, AttributeNotDefined, AttributeNotPublished,
                    FederateNotExecutionMember, FederateOwnsAttributes, NotConnected, ObjectClassNotPublished,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Refuses a request to release attributes. */
    void attributeOwnershipReleaseDenied(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Gives up those of the attributes that another federate is asking for, and returns them. */
    AttributeHandleSet attributeOwnershipDivestitureIfWanted(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Withdraws an offer of attributes. */
    void cancelNegotiatedAttributeOwnershipDivestiture(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws AttributeDivestitureWasNotRequested, AttributeNotDefined, AttributeNotOwned,
                    FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Withdraws a request for attributes. */
    void cancelAttributeOwnershipAcquisition(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws AttributeAcquisitionWasNotRequested, AttributeAlreadyOwned, AttributeNotDefined,
                    FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError,
                    RestoreInProgress, SaveInProgress;

    /** Asks who owns attributes of an instance; a callback for each owner answers. */
    void queryAttributeOwnership(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate owns an attribute of an instance. */
    boolean isAttributeOwnedByFederate(ObjectInstanceHandle objectInstance, AttributeHandle attribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    // Time management

    /** Asks to send in timestamp order, and so to hold back the time of constrained federates. */
    void enableTimeRegulation(LogicalTimeInterval<?> lookahead)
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
    void timeAdvanceRequest(LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks to advance to a time at which more messages may still be sent and received. */
    void timeAdvanceRequestAvailable(LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks to advance to the next timestamp-ordered message, or to the given time if that is sooner. */
    void nextMessageRequest(LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Like {@link #nextMessageRequest}, but more messages may still come at the granted time. */
    void nextMessageRequestAvailable(LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLogicalTime, LogicalTimeAlreadyPassed,
                    NotConnected, RTIinternalError, RequestForTimeConstrainedPending, RequestForTimeRegulationPending,
                    RestoreInProgress, SaveInProgress;

    /** Asks for every queued message now, and to advance as near to the given time as is safe. */
    void flushQueueRequest(LogicalTime<?, ?> time)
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
    LogicalTime<?, ?> queryLogicalTime()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Returns the least timestamp that a message yet to reach this federate can have. */
    TimeQueryReturn queryLITS()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Changes the lookahead; a shorter one takes effect only as time advances. */
    void modifyLookahead(LogicalTimeInterval<?> lookahead)
            throws FederateNotExecutionMember, InTimeAdvancingState, InvalidLookahead, NotConnected, RTIinternalError,
                    RestoreInProgress, SaveInProgress, TimeRegulationIsNotEnabled;

    /** Returns the lookahead that is in effect. */
    LogicalTimeInterval<?> queryLookahead()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress,
                    TimeRegulationIsNotEnabled;

    /** Takes back a message that was sent in timestamp order. */
    void retract(MessageRetractionHandle retraction)
            throws FederateNotExecutionMember, InvalidMessageRetractionHandle, MessageCanNoLongerBeRetracted,
                    NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress, TimeRegulationIsNotEnabled;

    /** Sets the order in which this federate sends owned attributes of an instance. */
    void changeAttributeOrderType(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, OrderType orderType)
            throws AttributeNotDefined, AttributeNotOwned, FederateNotExecutionMember, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets the order type of attributes that this federate comes to own from now on. */
    void changeDefaultAttributeOrderType(
            ObjectClassHandle objectClass, AttributeHandleSet attributes, OrderType orderType)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets the order in which this federate sends interactions of a class. */
    void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType orderType)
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
    void deleteRegion(RegionHandle region)
            throws FederateNotExecutionMember, InvalidRegion, NotConnected, RTIinternalError,
                    RegionInUseForUpdateOrSubscription, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Creates an object instance, with update regions for its attributes. */
    ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, InvalidRegion,
                    InvalidRegionContext, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Creates an object instance under a reserved name, with update regions for its attributes. */
    ObjectInstanceHandle registerObjectInstanceWithRegions(
            ObjectClassHandle objectClass,
            AttributeSetRegionSetPairList attributesAndRegions,
            String objectInstanceName)
            throws AttributeNotDefined, AttributeNotPublished, FederateNotExecutionMember, InvalidRegion,
                    InvalidRegionContext, NotConnected, ObjectClassNotDefined, ObjectClassNotPublished,
                    ObjectInstanceNameInUse, ObjectInstanceNameNotReserved, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Adds update regions to attributes of an instance. */
    void associateRegionsForUpdates(
            ObjectInstanceHandle objectInstance, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectInstanceNotKnown, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Removes update regions from attributes of an instance. */
    void unassociateRegionsForUpdates(
            ObjectInstanceHandle objectInstance, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes within regions. */
    void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Subscribes to attributes within regions, at a maximum update rate. */
    void subscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass,
            AttributeSetRegionSetPairList attributesAndRegions,
            String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext,
                    InvalidUpdateRateDesignator, NotConnected, ObjectClassNotDefined, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to attributes within regions without prompting advisories. */
    void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Subscribes to attributes within regions, at a maximum update rate, without prompting advisories. */
    void subscribeObjectClassAttributesPassivelyWithRegions(
            ObjectClassHandle objectClass,
            AttributeSetRegionSetPairList attributesAndRegions,
            String updateRateDesignator)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext,
                    InvalidUpdateRateDesignator, NotConnected, ObjectClassNotDefined, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Removes regions from the subscription to attributes. */
    void unsubscribeObjectClassAttributesWithRegions(
            ObjectClassHandle objectClass, AttributeSetRegionSetPairList attributesAndRegions)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, NotConnected, ObjectClassNotDefined,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class within regions. */
    void subscribeInteractionClassWithRegions(InteractionClassHandle interactionClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Subscribes to an interaction class within regions without prompting advisories. */
    void subscribeInteractionClassPassivelyWithRegions(InteractionClassHandle interactionClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, FederateServiceInvocationsAreBeingReportedViaMOM,
                    InteractionClassNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Removes regions from the subscription to an interaction class. */
    void unsubscribeInteractionClassWithRegions(InteractionClassHandle interactionClass, RegionHandleSet regions)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InvalidRegion, NotConnected,
                    RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to the subscribers whose regions overlap the given ones. */
    void sendInteractionWithRegions(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            RegionHandleSet regions,
            byte @Nullable [] userSuppliedTag)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidRegion, InvalidRegionContext, NotConnected, RTIinternalError,
                    RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Sends an interaction to the subscribers whose regions overlap the given ones, with a timestamp. */
    MessageRetractionReturn sendInteractionWithRegions(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            RegionHandleSet regions,
            byte @Nullable [] userSuppliedTag,
            LogicalTime<?, ?> time)
            throws FederateNotExecutionMember, InteractionClassNotDefined, InteractionClassNotPublished,
                    InteractionParameterNotDefined, InvalidLogicalTime, InvalidRegion, InvalidRegionContext,
                    NotConnected, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress, SaveInProgress;

    /** Asks for current values of the attributes whose update regions overlap the given ones. */
    void requestAttributeValueUpdateWithRegions(
            ObjectClassHandle objectClass,
            AttributeSetRegionSetPairList attributesAndRegions,
            byte @Nullable [] userSuppliedTag)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidRegion, InvalidRegionContext, NotConnected,
                    ObjectClassNotDefined, RTIinternalError, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    // Support services

    /** Returns the resign action that applies if this federate is lost. */
    ResignAction getAutomaticResignDirective()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets the resign action that applies if this federate is lost. */
    void setAutomaticResignDirective(ResignAction value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Returns the handle of the joined federate with the given name. */
    FederateHandle getFederateHandle(String federateName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of a joined federate. */
    String getFederateName(FederateHandle federate)
            throws FederateHandleNotKnown, FederateNotExecutionMember, InvalidFederateHandle, NotConnected,
                    RTIinternalError;

    /** Returns the handle of the object class with the given name. */
    ObjectClassHandle getObjectClassHandle(String objectClassName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the qualified name of an object class. */
    String getObjectClassName(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

    /** Returns the class at which this federate knows an object instance. */
    ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle objectInstance)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the handle of the known object instance with the given name. */
    ObjectInstanceHandle getObjectInstanceHandle(String objectInstanceName)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the name of a known object instance. */
    String getObjectInstanceName(ObjectInstanceHandle objectInstance)
            throws FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown, RTIinternalError;

    /** Returns the handle of a class's own or inherited attribute with the given name. */
    AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String attributeName)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of an attribute of an object class. */
    String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute)
            throws AttributeNotDefined, FederateNotExecutionMember, InvalidAttributeHandle, InvalidObjectClassHandle,
                    NotConnected, RTIinternalError;

    /** Returns the rate, in hertz, that an update rate's name stands for. */
    double getUpdateRateValue(String updateRateDesignator)
            throws FederateNotExecutionMember, InvalidUpdateRateDesignator, NotConnected, RTIinternalError;

    /** Returns the maximum update rate, in hertz, of an attribute of an instance. */
    double getUpdateRateValueForAttribute(ObjectInstanceHandle objectInstance, AttributeHandle attribute)
            throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, ObjectInstanceNotKnown,
                    RTIinternalError;

    /** Returns the handle of the interaction class with the given name. */
    InteractionClassHandle getInteractionClassHandle(String interactionClassName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the qualified name of an interaction class. */
    String getInteractionClassName(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NotConnected, RTIinternalError;

    /** Returns the handle of a class's own or inherited parameter with the given name. */
    ParameterHandle getParameterHandle(InteractionClassHandle interactionClass, String parameterName)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NameNotFound, NotConnected,
                    RTIinternalError;

    /** Returns the name of a parameter of an interaction class. */
    String getParameterName(InteractionClassHandle interactionClass, ParameterHandle parameter)
            throws FederateNotExecutionMember, InteractionParameterNotDefined, InvalidInteractionClassHandle,
                    InvalidParameterHandle, NotConnected, RTIinternalError;

    /** Returns the order type with the given name. */
    OrderType getOrderType(String orderTypeName)
            throws FederateNotExecutionMember, InvalidOrderName, NotConnected, RTIinternalError;

    /** Returns the name that object models use for an order type. */
    String getOrderName(OrderType orderType)
            throws FederateNotExecutionMember, InvalidOrderType, NotConnected, RTIinternalError;

    /** Returns the handle of the transportation type with the given name. */
    TransportationTypeHandle getTransportationTypeHandle(String transportationTypeName)
            throws FederateNotExecutionMember, InvalidTransportationName, NotConnected, RTIinternalError;

    /** Returns the name of a transportation type. */
    String getTransportationTypeName(TransportationTypeHandle transportationType)
            throws FederateNotExecutionMember, InvalidTransportationTypeHandle, NotConnected, RTIinternalError;

    /** Returns the dimensions that regions of an object class may use. */
    DimensionHandleSet getAvailableDimensionsForObjectClass(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

    /** Returns the dimensions that regions of an interaction class may use. */
    DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NotConnected, RTIinternalError;

    /** Returns the handle of the dimension with the given name. */
    DimensionHandle getDimensionHandle(String dimensionName)
            throws FederateNotExecutionMember, NameNotFound, NotConnected, RTIinternalError;

    /** Returns the name of a dimension. */
    String getDimensionName(DimensionHandle dimension)
            throws FederateNotExecutionMember, InvalidDimensionHandle, NotConnected, RTIinternalError;

    /** Returns the value at which a dimension ends. */
    long getDimensionUpperBound(DimensionHandle dimension)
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
    void setRangeBounds(RegionHandle region, DimensionHandle dimension, RangeBounds rangeBounds)
            throws FederateNotExecutionMember, InvalidRangeBound, InvalidRegion, NotConnected, RTIinternalError,
                    RegionDoesNotContainSpecifiedDimension, RegionNotCreatedByThisFederate, RestoreInProgress,
                    SaveInProgress;

    /** Returns a federate's coordinate in the MOM's federate dimension. */
    long normalizeFederateHandle(FederateHandle federate)
            throws FederateNotExecutionMember, InvalidFederateHandle, NotConnected, RTIinternalError;

    /** Returns the coordinate of an interaction class in a dimension of such handles. */
    long normalizeInteractionClassHandle(InteractionClassHandle interactionClass)
            throws FederateNotExecutionMember, InvalidInteractionClassHandle, NotConnected, RTIinternalError;

    /** Returns the coordinate of an object class in a dimension of such handles. */
    long normalizeObjectClassHandle(ObjectClassHandle objectClass)
            throws FederateNotExecutionMember, InvalidObjectClassHandle, NotConnected, RTIinternalError;

    /** Returns the coordinate of an object instance in a dimension of such handles. */
    long normalizeObjectInstanceHandle(ObjectInstanceHandle objectInstance)
            throws FederateNotExecutionMember, InvalidObjectInstanceHandle, NotConnected, RTIinternalError;

    /** Returns a service group's coordinate in the MOM's service group dimension. */
    long normalizeServiceGroup(ServiceGroup serviceGroup)
            throws FederateNotExecutionMember, InvalidServiceGroup, NotConnected, RTIinternalError;

    /** Tells whether advisories go by the class at which an instance is known. */
    boolean getAdvisoriesUseKnownClassSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether the RTI may deliver where regions do not strictly overlap. */
    boolean getAllowRelaxedDDMSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate is advised of which owned attributes are worth updating. */
    boolean getAttributeRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether this federate is advised of which owned attributes are worth updating. */
    void setAttributeRelevanceAdvisorySwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate is advised of attributes that enter and leave its scope. */
    boolean getAttributeScopeAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether this federate is advised of attributes that enter and leave its scope. */
    void setAttributeScopeAdvisorySwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether a discovery asks the owners for current values. */
    boolean getAutoProvideSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether messages reach this federate with their senders' regions. */
    boolean getConveyRegionDesignatorSetsSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether messages reach this federate with their senders' regions. */
    void setConveyRegionDesignatorSetsSwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether subscriptions are tested when a message is delivered. */
    boolean getDelaySubscriptionEvaluationSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether the MOM reports this federate's exceptions. */
    boolean getExceptionReportingSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether the MOM reports this federate's exceptions. */
    void setExceptionReportingSwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate is advised of which interaction classes are worth sending. */
    boolean getInteractionRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether this federate is advised of which interaction classes are worth sending. */
    void setInteractionRelevanceAdvisorySwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether a constrained federate is granted time while nobody regulates. */
    boolean getNonRegulatedGrantSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate is advised of which object classes are worth registering. */
    boolean getObjectClassRelevanceAdvisorySwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether this federate is advised of which object classes are worth registering. */
    void setObjectClassRelevanceAdvisorySwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether this federate's service reports go to a file. */
    boolean getSendServiceReportsToFileSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether this federate's service reports go to a file. */
    void setSendServiceReportsToFileSwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Tells whether the MOM reports this federate's services. */
    boolean getServiceReportingSwitch()
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, RestoreInProgress, SaveInProgress;

    /** Sets whether the MOM reports this federate's services. */
    void setServiceReportingSwitch(boolean value)
            throws FederateNotExecutionMember, NotConnected, RTIinternalError, ReportServiceInvocationsAreSubscribed,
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

    /** Returns the maker of interaction class handle sets. */
    InteractionClassHandleSetFactory getInteractionClassHandleSetFactory()
            throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of message retraction handles. */
    MessageRetractionHandleFactory getMessageRetractionHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of object class handles. */
    ObjectClassHandleFactory getObjectClassHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of object instance handles. */
    ObjectInstanceHandleFactory getObjectInstanceHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of parameter handles. */
    ParameterHandleFactory getParameterHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of parameter value maps. */
    ParameterHandleValueMapFactory getParameterHandleValueMapFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of region handles. */
    RegionHandleFactory getRegionHandleFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of region handle sets. */
    RegionHandleSetFactory getRegionHandleSetFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the decoder of transportation type handles. */
    TransportationTypeHandleFactory getTransportationTypeHandleFactory()
            throws FederateNotExecutionMember, NotConnected;

    /** Returns the maker of the joined federation's logical times and intervals. */
    LogicalTimeFactory<?, ?> getTimeFactory() throws FederateNotExecutionMember, NotConnected;

    /** Returns the version of the standard that this ambassador implements. */
    String getHLAversion();
}
