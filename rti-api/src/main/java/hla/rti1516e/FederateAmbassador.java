package hla.rti1516e;

import hla.rti1516e.exceptions.FederateInternalError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The callbacks that the RTI makes on a federate. */
@SuppressWarnings("rawtypes") // The standard's signatures use the time types raw.
public interface FederateAmbassador {
    // Federation management

    /** The connection to the RTI has broken, and the federate is no longer connected. */
    void connectionLost(String faultDescription) throws FederateInternalError;

    /** Lists the federation executions that exist. */
    void reportFederationExecutions(FederationExecutionInformationSet theFederationExecutionInformationSet)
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
    void initiateFederateSave(String label, LogicalTime time) throws FederateInternalError;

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
    void initiateFederateRestore(String label, String federateName, FederateHandle federateHandle)
            throws FederateInternalError;

    /** Every federate has restored its state. */
    void federationRestored() throws FederateInternalError;

    /** The restore failed. */
    void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError;

    /** Tells how far each federate has come in the current restore. */
    void federationRestoreStatusResponse(FederateRestoreStatus[] response) throws FederateInternalError;

    // Declaration management

    /** Another federate now subscribes actively to a published object class. */
    void startRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

    /** No other federate subscribes actively to a published object class any more. */
    void stopRegistrationForObjectClass(ObjectClassHandle theClass) throws FederateInternalError;

    /** Another federate now subscribes actively to a published interaction class. */
    void turnInteractionsOn(InteractionClassHandle theHandle) throws FederateInternalError;

    /** No other federate subscribes actively to a published interaction class any more. */
    void turnInteractionsOff(InteractionClassHandle theHandle) throws FederateInternalError;

    // Object management

    /** The name is now reserved for this federate. */
    void objectInstanceNameReservationSucceeded(String objectName) throws FederateInternalError;

    /** The name could not be reserved. */
    void objectInstanceNameReservationFailed(String objectName) throws FederateInternalError;

    /** The names are now reserved for this federate. */
    void multipleObjectInstanceNameReservationSucceeded(Set<String> objectNames) throws FederateInternalError;

    /** The names could not be reserved. */
    void multipleObjectInstanceNameReservationFailed(Set<String> objectNames) throws FederateInternalError;

    /** An object instance is now known to this federate. */
    void discoverObjectInstance(ObjectInstanceHandle theObject, ObjectClassHandle theObjectClass, String objectName)
            throws FederateInternalError;

    /** An object instance, registered by the given federate, is now known to this federate. */
    void discoverObjectInstance(
            ObjectInstanceHandle theObject,
            ObjectClassHandle theObjectClass,
            String objectName,
            FederateHandle producingFederate)
            throws FederateInternalError;

    /** Delivers attribute values that were sent without a timestamp. */
    void reflectAttributeValues(
            ObjectInstanceHandle theObject,
            AttributeHandleValueMap theAttributes,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            SupplementalReflectInfo reflectInfo)
            throws FederateInternalError;

    /** Delivers attribute values that were sent with a timestamp. */
    void reflectAttributeValues(
            ObjectInstanceHandle theObject,
            AttributeHandleValueMap theAttributes,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            LogicalTime theTime,
            OrderType receivedOrdering,
            SupplementalReflectInfo reflectInfo)
            throws FederateInternalError;

    /** Delivers attribute values that were sent with a timestamp and may be retracted. */
    void reflectAttributeValues(
            ObjectInstanceHandle theObject,
            AttributeHandleValueMap theAttributes,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            LogicalTime theTime,
            OrderType receivedOrdering,
            MessageRetractionHandle retractionHandle,
            SupplementalReflectInfo reflectInfo)
            throws FederateInternalError;

    /** Delivers an interaction that was sent without a timestamp. */
    void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap theParameters,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            SupplementalReceiveInfo receiveInfo)
            throws FederateInternalError;

    /** Delivers an interaction that was sent with a timestamp. */
    void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap theParameters,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            LogicalTime theTime,
            OrderType receivedOrdering,
            SupplementalReceiveInfo receiveInfo)
            throws FederateInternalError;

    /** Delivers an interaction that was sent with a timestamp and may be retracted. */
    void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap theParameters,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            TransportationTypeHandle theTransport,
            LogicalTime theTime,
            OrderType receivedOrdering,
            MessageRetractionHandle retractionHandle,
            SupplementalReceiveInfo receiveInfo)
            throws FederateInternalError;

    /** Delivers the deletion of an instance, which was sent without a timestamp. */
    void removeObjectInstance(
            ObjectInstanceHandle theObject,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            SupplementalRemoveInfo removeInfo)
            throws FederateInternalError;

    /** Delivers the deletion of an instance, which was sent with a timestamp. */
    void removeObjectInstance(
            ObjectInstanceHandle theObject,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            LogicalTime theTime,
            OrderType receivedOrdering,
            SupplementalRemoveInfo removeInfo)
            throws FederateInternalError;

    /** Delivers the deletion of an instance, which was sent with a timestamp and may be retracted. */
    void removeObjectInstance(
            ObjectInstanceHandle theObject,
            byte[] userSuppliedTag,
            OrderType sentOrdering,
            LogicalTime theTime,
            OrderType receivedOrdering,
            MessageRetractionHandle retractionHandle,
            SupplementalRemoveInfo removeInfo)
            throws FederateInternalError;

    /** Updates of these attributes will now reach this federate. */
    void attributesInScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws FederateInternalError;

    /** Updates of these attributes will no longer reach this federate. */
    void attributesOutOfScope(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws FederateInternalError;

    /** A federate asks for the current values of attributes that this one owns. */
    void provideAttributeValueUpdate(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Another federate now wants updates of these owned attributes. */
    void turnUpdatesOnForObjectInstance(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws FederateInternalError;

    /** Another federate now wants updates of these owned attributes, at the named rate. */
    void turnUpdatesOnForObjectInstance(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes, String updateRateDesignator)
            throws FederateInternalError;

    /** No other federate wants updates of these owned attributes any more. */
    void turnUpdatesOffForObjectInstance(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws FederateInternalError;

    /** The attributes are now sent by the given transportation type. */
    void confirmAttributeTransportationTypeChange(
            ObjectInstanceHandle theObject,
            AttributeHandleSet theAttributes,
            TransportationTypeHandle theTransportation)
            throws FederateInternalError;

    /** Tells which transportation type carries an attribute of an instance. */
    void reportAttributeTransportationType(
            ObjectInstanceHandle theObject, AttributeHandle theAttribute, TransportationTypeHandle theTransportation)
            throws FederateInternalError;

    /** The interaction class is now sent by the given transportation type. */
    void confirmInteractionTransportationTypeChange(
            InteractionClassHandle theInteraction, TransportationTypeHandle theTransportation)
            throws FederateInternalError;

    /** Tells which transportation type a federate uses for an interaction class. */
    void reportInteractionTransportationType(
            FederateHandle theFederate,
            InteractionClassHandle theInteraction,
            TransportationTypeHandle theTransportation)
            throws FederateInternalError;

    // Ownership management

    /** Attributes are on offer, and this federate may ask for them. */
    void requestAttributeOwnershipAssumption(
            ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** Offered attributes have found a taker, and this federate may confirm their divestiture. */
    void requestDivestitureConfirmation(ObjectInstanceHandle theObject, AttributeHandleSet offeredAttributes)
            throws FederateInternalError;

    /** This federate now owns the attributes. */
    void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle theObject, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** The attributes that this federate asked for cannot be had. */
    void attributeOwnershipUnavailable(ObjectInstanceHandle theObject, AttributeHandleSet theAttributes)
            throws FederateInternalError;

    /** Another federate asks for attributes that this one owns. */
    void requestAttributeOwnershipRelease(
            ObjectInstanceHandle theObject, AttributeHandleSet candidateAttributes, byte[] userSuppliedTag)
            throws FederateInternalError;

    /** This federate's request for the attributes is withdrawn. */
    void confirmAttributeOwnershipAcquisitionCancellation(
            ObjectInstanceHandle theObject, AttributeHandleSet theAttributes) throws FederateInternalError;

    /** Tells which federate owns an attribute. */
    void informAttributeOwnership(ObjectInstanceHandle theObject, AttributeHandle theAttribute, FederateHandle theOwner)
            throws FederateInternalError;

    /** Tells that nobody owns an attribute. */
    void attributeIsNotOwned(ObjectInstanceHandle theObject, AttributeHandle theAttribute) throws FederateInternalError;

    /** Tells that the RTI itself owns an attribute. */
    void attributeIsOwnedByRTI(ObjectInstanceHandle theObject, AttributeHandle theAttribute)
            throws FederateInternalError;

    // Time management

    /** This federate now regulates, from the given logical time. */
    void timeRegulationEnabled(LogicalTime time) throws FederateInternalError;

    /** This federate is now constrained, from the given logical time. */
    void timeConstrainedEnabled(LogicalTime time) throws FederateInternalError;

    /** This federate's logical time has advanced to the given time. */
    void timeAdvanceGrant(LogicalTime theTime) throws FederateInternalError;

    /** The sender has taken back a message that this federate already received. */
    void requestRetraction(MessageRetractionHandle theHandle) throws FederateInternalError;

    /** What the RTI conveys about an interaction besides its content. */
    interface SupplementalReceiveInfo {
        /** Returns the sender, or null if it is not conveyed. */
        @Nullable
        FederateHandle getProducingFederate();

        /** Returns the sender's regions, or null if they are not conveyed. */
        @Nullable
        RegionHandleSet getSentRegions();

        /** Tells whether the sender is conveyed. */
        boolean hasProducingFederate();

        /** Tells whether the sender's regions are conveyed. */
        boolean hasSentRegions();
    }

    /** What the RTI conveys about an update besides its content. */
    interface SupplementalReflectInfo {
        /** Returns the sender, or null if it is not conveyed. */
        @Nullable
        FederateHandle getProducingFederate();

        /** Returns the sender's regions, or null if they are not conveyed. */
        @Nullable
        RegionHandleSet getSentRegions();

        /** Tells whether the sender is conveyed. */
        boolean hasProducingFederate();

        /** Tells whether the sender's regions are conveyed. */
        boolean hasSentRegions();
    }

    /** What the RTI conveys about a deletion besides its tag. */
    interface SupplementalRemoveInfo {
        /** Returns the sender, or null if it is not conveyed. */
        @Nullable
        FederateHandle getProducingFederate();

        /** Tells whether the sender is conveyed. */
        boolean hasProducingFederate();
    }
}
