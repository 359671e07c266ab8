package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.FederateInternalError;
import hla.rti1516_2025.time.LogicalTime;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A federate ambassador that ignores every callback, so that a subclass overrides only those that it needs. */
public class NullFederateAmbassador implements FederateAmbassador {
    // Federation management

    @Override
    public void connectionLost(String faultDescription) throws FederateInternalError {}

    @Override
    public void reportFederationExecutions(FederationExecutionInformationSet report) throws FederateInternalError {}

    @Override
    public void federateResigned(String reasonForResignDescription) throws FederateInternalError {}

    @Override
    public void reportFederationExecutionDoesNotExist(String federationName) throws FederateInternalError {}

    @Override
    public void reportFederationExecutionMembers(String federationName, FederationExecutionMemberInformationSet report)
            throws FederateInternalError {}

    @Override
    public void synchronizationPointRegistrationSucceeded(String synchronizationPointLabel)
            throws FederateInternalError {}

    @Override
    public void synchronizationPointRegistrationFailed(
            String synchronizationPointLabel, SynchronizationPointFailureReason reason) throws FederateInternalError {}

    @Override
    public void announceSynchronizationPoint(String synchronizationPointLabel, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void federationSynchronized(String synchronizationPointLabel, FederateHandleSet failedToSyncSet)
            throws FederateInternalError {}

    @Override
    public void initiateFederateSave(String label) throws FederateInternalError {}

    @Override
    public void initiateFederateSave(String label, LogicalTime<?, ?> time) throws FederateInternalError {}

    @Override
    public void federationSaved() throws FederateInternalError {}

    @Override
    public void federationNotSaved(SaveFailureReason reason) throws FederateInternalError {}

    @Override
    public void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response) throws FederateInternalError {}

    @Override
    public void requestFederationRestoreSucceeded(String label) throws FederateInternalError {}

    @Override
    public void requestFederationRestoreFailed(String label) throws FederateInternalError {}

    @Override
    public void federationRestoreBegun() throws FederateInternalError {}

    @Override
    public void initiateFederateRestore(String label, String federateName, FederateHandle postRestoreFederateHandle)
            throws FederateInternalError {}

    @Override
    public void federationRestored() throws FederateInternalError {}

    @Override
    public void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError {}

    @Override
    public void federationRestoreStatusResponse(FederateRestoreStatus[] response) throws FederateInternalError {}

    // Declaration management

    @Override
    public void startRegistrationForObjectClass(ObjectClassHandle objectClass) throws FederateInternalError {}

    @Override
    public void stopRegistrationForObjectClass(ObjectClassHandle objectClass) throws FederateInternalError {}

    @Override
    public void turnInteractionsOn(InteractionClassHandle interactionClass) throws FederateInternalError {}

    @Override
    public void turnInteractionsOff(InteractionClassHandle interactionClass) throws FederateInternalError {}

    // Object management

    @Override
    public void objectInstanceNameReservationSucceeded(String objectInstanceName) throws FederateInternalError {}

    @Override
    public void objectInstanceNameReservationFailed(String objectInstanceName) throws FederateInternalError {}

    @Override
    public void multipleObjectInstanceNameReservationSucceeded(Set<String> objectInstanceNames)
            throws FederateInternalError {}

    @Override
    public void multipleObjectInstanceNameReservationFailed(Set<String> objectInstanceNames)
            throws FederateInternalError {}

    @Override
    public void discoverObjectInstance(
            ObjectInstanceHandle objectInstance,
            ObjectClassHandle objectClass,
            String objectInstanceName,
            FederateHandle producingFederate)
            throws FederateInternalError {}

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle objectInstance,
            AttributeHandleValueMap attributeValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions)
            throws FederateInternalError {}

    @Override
    public void reflectAttributeValues(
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
            throws FederateInternalError {}

    @Override
    public void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate,
            @Nullable RegionHandleSet optionalSentRegions)
            throws FederateInternalError {}

    @Override
    public void receiveInteraction(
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
            throws FederateInternalError {}

    @Override
    public void receiveDirectedInteraction(
            InteractionClassHandle interactionClass,
            ObjectInstanceHandle objectInstance,
            ParameterHandleValueMap parameterValues,
            byte[] userSuppliedTag,
            TransportationTypeHandle transportationType,
            FederateHandle producingFederate)
            throws FederateInternalError {}

    @Override
    public void receiveDirectedInteraction(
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
            throws FederateInternalError {}

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle objectInstance, byte[] userSuppliedTag, FederateHandle producingFederate)
            throws FederateInternalError {}

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle objectInstance,
            byte[] userSuppliedTag,
            FederateHandle producingFederate,
            LogicalTime<?, ?> time,
            OrderType sentOrderType,
            OrderType receivedOrderType,
            @Nullable MessageRetractionHandle optionalRetraction)
            throws FederateInternalError {}

    @Override
    public void attributesInScope(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    @Override
    public void attributesOutOfScope(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    @Override
    public void provideAttributeValueUpdate(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void turnUpdatesOnForObjectInstance(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    @Override
    public void turnUpdatesOnForObjectInstance(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, String updateRateDesignator)
            throws FederateInternalError {}

    @Override
    public void turnUpdatesOffForObjectInstance(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    @Override
    public void confirmAttributeTransportationTypeChange(
            ObjectInstanceHandle objectInstance,
            AttributeHandleSet attributes,
            TransportationTypeHandle transportationType)
            throws FederateInternalError {}

    @Override
    public void reportAttributeTransportationType(
            ObjectInstanceHandle objectInstance, AttributeHandle attribute, TransportationTypeHandle transportationType)
            throws FederateInternalError {}

    @Override
    public void confirmInteractionTransportationTypeChange(
            InteractionClassHandle interactionClass, TransportationTypeHandle transportationType)
            throws FederateInternalError {}

    @Override
    public void reportInteractionTransportationType(
            FederateHandle federate,
            InteractionClassHandle interactionClass,
            TransportationTypeHandle transportationType)
            throws FederateInternalError {}

    // Ownership management

    @Override
    public void requestAttributeOwnershipAssumption(
            ObjectInstanceHandle objectInstance, AttributeHandleSet offeredAttributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void requestDivestitureConfirmation(
            ObjectInstanceHandle objectInstance, AttributeHandleSet releasedAttributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle objectInstance, AttributeHandleSet securedAttributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void attributeOwnershipUnavailable(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void requestAttributeOwnershipRelease(
            ObjectInstanceHandle objectInstance, AttributeHandleSet candidateAttributes, byte[] userSuppliedTag)
            throws FederateInternalError {}

    @Override
    public void confirmAttributeOwnershipAcquisitionCancellation(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes) throws FederateInternalError {}

    @Override
    public void informAttributeOwnership(
            ObjectInstanceHandle objectInstance, AttributeHandleSet attributes, FederateHandle owner)
            throws FederateInternalError {}

    @Override
    public void attributeIsNotOwned(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    @Override
    public void attributeIsOwnedByRTI(ObjectInstanceHandle objectInstance, AttributeHandleSet attributes)
            throws FederateInternalError {}

    // Time management

    @Override
    public void timeRegulationEnabled(LogicalTime<?, ?> time) throws FederateInternalError {}

    @Override
    public void timeConstrainedEnabled(LogicalTime<?, ?> time) throws FederateInternalError {}

    @Override
    public void timeAdvanceGrant(LogicalTime<?, ?> time) throws FederateInternalError {}

    @Override
    public void flushQueueGrant(LogicalTime<?, ?> time, LogicalTime<?, ?> optimisticTime)
            throws FederateInternalError {}

    @Override
    public void requestRetraction(MessageRetractionHandle retraction) throws FederateInternalError {}
}
