package org.ordo.lrc.hla2010;

import com.google.protobuf.ByteString;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.FederateInternalError;
import org.ordo.lrc.core.CallbackSink;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandle;
import org.ordo.lrc.hla2010.value.OrdoFederateHandle;
import org.ordo.lrc.hla2010.value.OrdoInteractionClassHandle;
import org.ordo.lrc.hla2010.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectClassHandle;
import org.ordo.lrc.hla2010.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.hla2010.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.AttributeOwner;
import org.ordo.net.wire.AttributeTransportation;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.InteractionTransportation;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.RestoreOrder;
import org.ordo.net.wire.SaveOrder;
import org.ordo.net.wire.UpdatesWanted;

/** Invokes the federate ambassador's method for each of the core's callbacks. */
final class Callbacks implements CallbackSink {
    private final FederateAmbassador federate;
    private final Times times;
    private final DiscoveryForm discoveryForm;
    private final MessageCallbacks messages;

    Callbacks(FederateAmbassador federate, Times times, DiscoveryForm discoveryForm) {
        this.federate = federate;
        this.times = times;
        this.discoveryForm = discoveryForm;
        messages = new MessageCallbacks(federate, times);
    }

    @Override
    public void message(Received message) throws FederateInternalError {
        messages.invoke(message);
    }

    @Override
    public void grant(byte[] time) throws FederateInternalError {
        federate.timeAdvanceGrant(times.time(time));
    }

    @Override
    public void control(Callback call) throws FederateInternalError {
        switch (call.getServiceCase()) {
            case CONNECTION_LOST -> federate.connectionLost(call.getConnectionLost());
            case FEDERATIONS -> federate.reportFederationExecutions(Out.federations(call.getFederations()));
            case POINT_REGISTERED -> federate.synchronizationPointRegistrationSucceeded(call.getPointRegistered());
            case POINT_LABEL_NOT_UNIQUE ->
                federate.synchronizationPointRegistrationFailed(
                        call.getPointLabelNotUnique(),
                        SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
            case POINT_MEMBER_NOT_JOINED ->
                federate.synchronizationPointRegistrationFailed(
                        call.getPointMemberNotJoined(),
                        SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED);
            case POINT_ANNOUNCED ->
                federate.announceSynchronizationPoint(
                        call.getPointAnnounced().getLabel(),
                        call.getPointAnnounced().getTag().toByteArray());
            case POINT_REACHED ->
                federate.federationSynchronized(
                        call.getPointReached().getLabel(),
                        Out.federates(call.getPointReached().getFederatesList()));
            case START_REGISTRATION ->
                federate.startRegistrationForObjectClass(new OrdoObjectClassHandle(call.getStartRegistration()));
            case STOP_REGISTRATION ->
                federate.stopRegistrationForObjectClass(new OrdoObjectClassHandle(call.getStopRegistration()));
            case INTERACTIONS_ON ->
                federate.turnInteractionsOn(new OrdoInteractionClassHandle(call.getInteractionsOn()));
            case INTERACTIONS_OFF ->
                federate.turnInteractionsOff(new OrdoInteractionClassHandle(call.getInteractionsOff()));
            case REGULATION_ENABLED ->
                federate.timeRegulationEnabled(time(call.getRegulationEnabled().getTime()));
            case CONSTRAINT_ENABLED -> federate.timeConstrainedEnabled(time(call.getConstraintEnabled()));
            case RETRACTION ->
                federate.requestRetraction(new OrdoMessageRetractionHandle(
                        call.getRetraction().getSender(), call.getRetraction().getSerial()));
            default -> objects(call);
        }
    }

    private void objects(Callback call) throws FederateInternalError {
        switch (call.getServiceCase()) {
            case NAME_RESERVED -> federate.objectInstanceNameReservationSucceeded(call.getNameReserved());
            case NAME_NOT_RESERVED -> federate.objectInstanceNameReservationFailed(call.getNameNotReserved());
            case NAMES_RESERVED ->
                federate.multipleObjectInstanceNameReservationSucceeded(Out.names(call.getNamesReserved()));
            case NAMES_NOT_RESERVED ->
                federate.multipleObjectInstanceNameReservationFailed(Out.names(call.getNamesNotReserved()));
            case DISCOVER -> discover(call.getDiscover());
            case IN_SCOPE -> about(call.getInScope(), federate::attributesInScope);
            case OUT_OF_SCOPE -> about(call.getOutOfScope(), federate::attributesOutOfScope);
            case PROVIDE_UPDATE -> tagged(call.getProvideUpdate(), federate::provideAttributeValueUpdate);
            case UPDATES_ON -> updatesOn(call.getUpdatesOn());
            case UPDATES_OFF -> about(call.getUpdatesOff(), federate::turnUpdatesOffForObjectInstance);
            case OFFERED -> tagged(call.getOffered(), federate::requestAttributeOwnershipAssumption);
            case CONFIRMATION_REQUESTED ->
                about(call.getConfirmationRequested(), federate::requestDivestitureConfirmation);
            case ACQUIRED -> tagged(call.getAcquired(), federate::attributeOwnershipAcquisitionNotification);
            case UNAVAILABLE -> about(call.getUnavailable(), federate::attributeOwnershipUnavailable);
            case RELEASE_REQUESTED -> tagged(call.getReleaseRequested(), federate::requestAttributeOwnershipRelease);
            case CANCELLATION_CONFIRMED ->
                about(call.getCancellationConfirmed(), federate::confirmAttributeOwnershipAcquisitionCancellation);
            case OWNER -> owner(call.getOwner());
            default -> transportations(call);
        }
    }

    private void transportations(Callback call) throws FederateInternalError {
        switch (call.getServiceCase()) {
            case ATTRIBUTE_TRANSPORTATION_CHANGED -> {
                AttributeTransportation done = call.getAttributeTransportationChanged();
                federate.confirmAttributeTransportationTypeChange(
                        new OrdoObjectInstanceHandle(done.getObject()),
                        Out.attributes(done.getAttributesList()),
                        new OrdoTransportationTypeHandle(done.getTransportation()));
            }
            case ATTRIBUTE_TRANSPORTATION -> {
                AttributeTransportation report = call.getAttributeTransportation();
                federate.reportAttributeTransportationType(
                        new OrdoObjectInstanceHandle(report.getObject()),
                        new OrdoAttributeHandle(report.getAttributes(0)),
                        new OrdoTransportationTypeHandle(report.getTransportation()));
            }
            case INTERACTION_TRANSPORTATION_CHANGED -> {
                InteractionTransportation done = call.getInteractionTransportationChanged();
                federate.confirmInteractionTransportationTypeChange(
                        new OrdoInteractionClassHandle(done.getInteractionClass()),
                        new OrdoTransportationTypeHandle(done.getTransportation()));
            }
            case INTERACTION_TRANSPORTATION -> {
                InteractionTransportation report = call.getInteractionTransportation();
                federate.reportInteractionTransportationType(
                        new OrdoFederateHandle(report.getFederate()),
                        new OrdoInteractionClassHandle(report.getInteractionClass()),
                        new OrdoTransportationTypeHandle(report.getTransportation()));
            }
            default -> saves(call);
        }
    }

    private void saves(Callback call) throws FederateInternalError {
        switch (call.getServiceCase()) {
            case INITIATE_SAVE -> {
                SaveOrder order = call.getInitiateSave();
                if (order.hasTime()) {
                    federate.initiateFederateSave(order.getLabel(), time(order.getTime()));
                } else {
                    federate.initiateFederateSave(order.getLabel());
                }
            }
            case SAVED -> federate.federationSaved();
            case NOT_SAVED -> federate.federationNotSaved(SaveFailureReason.valueOf(call.getNotSaved()));
            case SAVE_STATUS -> federate.federationSaveStatusResponse(Out.saveStatuses(call.getSaveStatus()));
            case RESTORE_ACCEPTED -> federate.requestFederationRestoreSucceeded(call.getRestoreAccepted());
            case RESTORE_REFUSED -> federate.requestFederationRestoreFailed(call.getRestoreRefused());
            case RESTORE_BEGUN -> federate.federationRestoreBegun();
            case INITIATE_RESTORE -> {
                RestoreOrder order = call.getInitiateRestore();
                federate.initiateFederateRestore(
                        order.getLabel(), order.getFederateName(), new OrdoFederateHandle(order.getFederate()));
            }
            case RESTORED -> federate.federationRestored();
            case NOT_RESTORED -> federate.federationNotRestored(RestoreFailureReason.valueOf(call.getNotRestored()));
            case RESTORE_STATUS ->
                federate.federationRestoreStatusResponse(Out.restoreStatuses(call.getRestoreStatus()));
            default -> throw new MalformedFrameException("this LRC knows no callback " + call.getServiceCase());
        }
    }

    private void discover(Discovery discovery) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(discovery.getObject());
        ObjectClassHandle objectClass = new OrdoObjectClassHandle(discovery.getObjectClass());
        if (discovery.getProducer() > 0 && discoveryForm.namesProducer(!discovery.getProducerWithheld())) {
            federate.discoverObjectInstance(
                    object, objectClass, discovery.getName(), new OrdoFederateHandle(discovery.getProducer()));
        } else {
            federate.discoverObjectInstance(object, objectClass, discovery.getName());
        }
    }

    private void updatesOn(UpdatesWanted wanted) throws FederateInternalError {
        if (wanted.hasUpdateRate()) {
            about(
                    wanted.getAttributes(),
                    (object, attributes) ->
                            federate.turnUpdatesOnForObjectInstance(object, attributes, wanted.getUpdateRate()));
        } else {
            about(wanted.getAttributes(), federate::turnUpdatesOnForObjectInstance);
        }
    }

    private void owner(AttributeOwner owner) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(owner.getObject());
        AttributeHandle attribute = new OrdoAttributeHandle(owner.getAttribute());
        if (owner.getFederate() > 0) {
            federate.informAttributeOwnership(object, attribute, new OrdoFederateHandle(owner.getFederate()));
        } else if (owner.getFederate() == 0) {
            federate.attributeIsNotOwned(object, attribute);
        } else {
            federate.attributeIsOwnedByRTI(object, attribute);
        }
    }

    private LogicalTime<?, ?> time(ByteString encoded) {
        return times.time(encoded.toByteArray());
    }

    private static void about(InstanceAttributes subject, Plain callback) throws FederateInternalError {
        callback.invoke(new OrdoObjectInstanceHandle(subject.getObject()), Out.attributes(subject.getAttributesList()));
    }

    private static void tagged(InstanceAttributes subject, Tagged callback) throws FederateInternalError {
        about(
                subject,
                (object, attributes) ->
                        callback.invoke(object, attributes, subject.getTag().toByteArray()));
    }

    private interface Plain {
        void invoke(ObjectInstanceHandle object, AttributeHandleSet attributes) throws FederateInternalError;
    }

    private interface Tagged {
        void invoke(ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag)
                throws FederateInternalError;
    }
}
