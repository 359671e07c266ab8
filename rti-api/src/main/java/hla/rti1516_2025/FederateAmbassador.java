package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.FederateInternalError;
import hla.rti1516_2025.time.LogicalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks that the RTI makes on a federate. Sent regions are null unless they are conveyed, and a retraction
 * handle is null unless the message may be retracted.
 */
public interface FederateAmbassador {
    // Federation management

    /** The connection to the RTI has broken, and the federate is no longer connected. */
    void connectionLost(String faultDescription) throws FederateInternalError;

    /** Lists the federation executions that exist. */
    void reportFederationExecutions(FederationExecutionInformationSet report) throws FederateInternalError;

    /** The RTI has resigned this federate, which stays connected. */
    void federateResigned(String reasonForResignDescription) throws FederateInternalError;

    /** The federation execution whose members were asked for does not exist. */
    void reportFederationExecutionDoesNotExist(String federationName) throws FederateInternalError;

    /** Lists the federates that are joined to a federation execution. */
    void reportFederationExecutionMembers(String federationName, FederationExecutionMemberInformationSet report)
            throws FederateInternalError;

    /** The synchronization point that this federate asked for is registered. */
    void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel) throws FederateInternalError;

    /** The synchronization point that this federate asked for was refused. */
    void synchronizationPointRegistrationFailed(
            String synchronizationPointLabel, SynchronizationPointFailureReason reason) throws FederateInternalError;

    /** A synchronization point waits for this federate. */
    void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Every federate of a synchronization point has reached it; those in the set reported failure. */
    void federationSynchronized(String synchronizationPointLabel, FederateHandleSet failedToSyncSet)
            throws FederateInternalError;

    /** This federate is to save its state. */
    void initiateFederateSave(String label) throws FederateInternalError;

    /** This federate is to save its state as of a logical time. */
    void initiateFederateSave(String label, LogicalTime<?, ?> time) throws FederateInternalError;

    /** Every federate has saved its state. */
    void federationSaved() throws FederateInternalError;

    /** The save failed. */
    void federationNotSaved(SaveFailureReason reason) throws FederateInternalError;

    /** Tells how far each federate has come in the current save. */
    void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response) throws FederateInternalError;

    /** The restore that this federate asked for will start. */
    void requestFederationRestoreSucceeded(String label) throws FederateInternalError;

    /** The restore that this federate asked for was refused. */
    void requestFederationRestoreFailed(String label) throws FederateInternalError;

    /** A restore has started, and other services must wait until it ends. */
    void federationRestoreBegun() throws FederateInternalError;

    /** This federate is to restore the state that was saved under the given name and handle. */
    void initiateFederateRestore(String label, String federateName, FederateHandle postRestoreFederateHandle)
            throws FederateInternalError;

    /** Every federate has restored its state. */
    void federationRestored() throws FederateInternalError;

    /** The restore failed. */
    void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError;

    /** Tells how far each federate has come in the current restore. */
    void federationRestoreStatusResponse(FederateRestoreStatus[] response) throws FederateInternalError;

    // Declaration management

    /** Another federate now subscribes actively to a published object class. */
    void startRegistrationForObjectClass(ObjectClassHandle objectClass) throws FederateInternalError;

    /** No other federate subscribes actively to a published object class any more. */
    void stopRegistrationForObjectClass(ObjectClassHandle objectClass) throws FederateInternalError;

    /** Another federate now subscribes actively to a published interaction class. */
    void turnInteractionsOn(InteractionClassHandle interactionClass) throws FederateInternalError;

    /** No other federate subscribes actively to a published interaction class any more. */
    void turnInteractionsOff(InteractionClassHandle interactionClass) throws FederateInternalError;

    // Object management

    /** The name is now reserved for this federate. */
    void objectInstanceNameReservationSucceeded(String objectInstanceName) throws FederateInternalError;

    /** The name could not be reserved. */
    void objectInstanceNameReservationFailed(String objectInstanceName) throws FederateInternalError;

    /** The names are now reserved for this federate. */
    void multipleObjectInstanceNameReservationSucceeded(Set<String> objectInstanceNames) throws FederateInternalError;

    /** The names could not be reserved. */
    void multipleObjectInstanceNameReservationFailed(Set<String> objectInstanceNames) throws FederateInternalError;

    /** An object instance, registered by the given federate, is now known to this federate. */
    void discoverObjectInstance(
            ObjectInstanceHandle objectInstance,
            ObjectClassHandle objectClass,
            String objectInstanceName,
            FederateHandle producingFederate)
            throws FederateInternalError;

    /** Delivers attribute values that were sent without a timestamp. */
    void reflectAttributeValues(
            ObjectInstanceHandle objectInstance,
            AttributeHandleValueMap attributeValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions)
            throws FederateInternalError;

    /** Delivers attribute values that were sent with a timestamp. */
    void reflectAttributeValues(
            ObjectInstanceHandle objectInstance,
            AttributeHandleValueMap attributeValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions,
            LogicalTime<?, ?> time,
            OrderType sentOrderType,
            OrderType receivedOrderType,
            @Nullable MessageRetractionHandle optionalRetraction)
            throws FederateInternalError;

    /** Delivers an interaction that was sent without a timestamp. */
    void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions)
            throws FederateInternalError;

    /** Delivers an interaction that was sent with a timestamp. */
    void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions,
            LogicalTime<?, ?> time,
            OrderType sentOrderType,
            OrderType receivedOrderType,
            @Nullable MessageRetractionHandle optionalRetraction)
            throws FederateInternalError;

    /** Delivers an interaction directed at an object instance, which was sent without a timestamp. */
    void receiveDirectedInteraction(
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle objectInstance,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate)
            throws FederateInternalError;

    /** Delivers an interaction directed at an object instance, which was sent with a timestamp. */
    void receiveDirectedInteraction(
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle objectInstance,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            LogicalTime<?, ?> time,
            OrderType sentOrderType,
            OrderType receivedOrderType,
            @Nullable MessageRetractionHandle optionalRetraction)
            throws FederateInternalError;

    /** Delivers the deletion of an instance, which was sent without a timestamp. */
    void removeObjectInstance(
            ObjectInstanceHandle objectInstance, byte[] userSuppliedTag, FederateHandle producingFederate)
            throws FederateInternalError;

    /** Delivers the deletion of an instance, which was sent with a timestamp. */
    void removeObjectInstance(
            ObjectInstanceHandle objectInstance,
            byte[] userSuppliedTag,
            FederateHandle producingFederate,
            LogicalTime<?, ?> time,
            OrderType sentOrderType,
            OrderType receivedOrderType,
            @Nullable MessageRetractionHandle optionalRetraction)
            throws FederateInternalError;

    /** Updates of these attributes will now reach this federate. */
    void attributesInScope(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    /** Updates of these attributes will no longer reach this federate. */
    void attributesOutOfScope(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    /** A federate asks for the current values of attributes that this one owns. */
    void provideAttributeValueUpdate(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Another federate now wants updates of these owned attributes. */
    void turnUpdatesOnForObjectInstance(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    /** Another federate now wants updates of these owned attributes, at the named rate. */
    void turnUpdatesOnForObjectInstance(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, String updateRateDesignator)
            throws FederateInternalError;

    /** No other federate wants updates of these owned attributes any more. */
    void turnUpdatesOffForObjectInstance(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    /** The attributes are now sent by the given transportation type. */
    void confirmAttributeTransportationTypeChange(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet attributes,
            TransportationTypeHandle transportationType)
            throws FederateInternalError;

    /** Tells which transportation type carries an attribute of an instance. */
    void reportAttributeTransportationType(
            ObjectInstanceHandle objectInstance, AttributeHandle attribute, TransportationTypeHandle transportationType)
            throws FederateInternalError;

    /** The interaction class is now sent by the given transportation type. */
    void confirmInteractionTransportationTypeChange(
            InteractionClassHandle interactionClass, TransportationTypeHandle transportationType)
            throws FederateInternalError;

    /** Tells which transportation type a federate uses for an interaction class. */
    void reportInteractionTransportationType(
            FederateHandle federate,
            InteractionClassHandle interactionClass,
            TransportationTypeHandle transportationType)
            throws FederateInternalError;

    // Ownership management

    /** Attributes are on offer, and this federate may ask for them. */
    void requestAttributeOwnershipAssumption(
            ObjectInstanceHandle objectInstance, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Offered attributes have found a taker, and this federate may confirm their divestiture. */
    void requestDivestitureConfirmation(
            ObjectInstanceHandle objectInstance, AttributeHandleSet releasedAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** This federate now owns the attributes. */
    void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle objectInstance, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** The attributes that this federate asked for cannot be had. */
    void attributeOwnershipUnavailable(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Another federate asks for attributes that this one owns. */
    void requestAttributeOwnershipRelease(
            ObjectInstanceHandle objectInstance, AttributeHandleSet candidateAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** This federate's request for the attributes is withdrawn. */
    void confirmAttributeOwnershipAcquisitionCancellation(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes) throws FederateInternalError;

    /** Tells which federate owns the attributes. */
    void informAttributeOwnership(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, FederateHandle owner)
            throws FederateInternalError;

    /** Tells that nobody owns the attributes. */
    void attributeIsNotOwned(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    /** Tells that the RTI itself owns the attributes. */
    void attributeIsOwnedByRTI(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError;

    // Time management

    /** This federate now regulates, from the given logical time. */
    void timeRegulationEnabled(LogicalTime<?, ?> time) throws FederateInternalError;

    /** This federate is now constrained, from the given logical time. */
    void timeConstrainedEnabled(LogicalTime<?, ?> time) throws FederateInternalError;

    /** This federate's logical time has advanced to the given time. */
    void timeAdvanceGrant(LogicalTime<?, ?> time) throws FederateInternalError;

    /**
     * The queue is flushed, and the logical time has advanced; the optimistic time is how far it would have advanced if
     * no more messages came.
     */
    void flushQueueGrant(LogicalTime<?, ?> time, LogicalTime<?, ?> optimisticTime) throws FederateInternalError;

    /** The sender has taken back a message that this federate already received. */
    void requestRetraction(MessageRetractionHandle retraction) throws FederateInternalError;
}
