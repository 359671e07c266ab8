package org.ordo.sim;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.ordo.sim.Event.Acquired;
import org.ordo.sim.Event.Asked;
import org.ordo.sim.Event.ClaimEnded;
import org.ordo.sim.Event.ConstraintEnabled;
import org.ordo.sim.Event.Discovered;
import org.ordo.sim.Event.Granted;
import org.ordo.sim.Event.Offered;
import org.ordo.sim.Event.OwnerTold;
import org.ordo.sim.Event.Received;
import org.ordo.sim.Event.RegulationEnabled;
import org.ordo.sim.Event.RetractionRequested;

/** Turns a federate's callbacks into events. */
@SuppressWarnings("rawtypes") // The standard's signatures.
final class Callbacks extends NullFederateAmbassador {
    private final SimFederate federate;

    Callbacks(SimFederate federate) {
        this.federate = federate;
    }

    @Override
    public void connectionLost(String cause) {
        federate.fail(new AssertionError("the connection was lost: " + cause));
    }

    @Override
    public void initiateFederateSave(String label) {
        federate.enter(SimFederate.Stage.TO_SAVE);
    }

    @Override
    public void initiateFederateSave(String label, LogicalTime time) {
        initiateFederateSave(label);
    }

    @Override
    public void federationSaved() {
        federate.enter(SimFederate.Stage.SAVED);
    }

    @Override
    public void federationNotSaved(SaveFailureReason reason) {
        if (reason != SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE) {
            federate.fail(new AssertionError("the save failed: " + reason));
        }
        federate.enter(SimFederate.Stage.RUNNING);
    }

    @Override
    public void federationRestoreBegun() {
        federate.enter(SimFederate.Stage.WAITING);
    }

    @Override
    public void initiateFederateRestore(String label, String name, FederateHandle handle) {
        federate.enter(SimFederate.Stage.TO_RESTORE);
    }

    @Override
    public void federationRestored() {
        federate.enter(SimFederate.Stage.RESTORED);
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
        federate.hear(new RegulationEnabled(Vocabulary.ticks(time)));
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
        federate.hear(new ConstraintEnabled(Vocabulary.ticks(time)));
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        federate.hear(new Granted(Vocabulary.ticks(time)));
    }

    @Override
    public void requestRetraction(MessageRetractionHandle handle) {
        federate.hear(new RetractionRequested(federate.words().messages.get(handle)));
    }

    @Override
    public void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
        federate.words().name(object, name);
        federate.hear(new Discovered(name));
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            SupplementalReflectInfo info) {
        reflectAttributeValues(object, values, tag, sent, transportation, null, OrderType.RECEIVE, info);
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            SupplementalReflectInfo info) {
        for (Topic topic : Topic.VALUES) {
            byte[] value = values.get(federate.words().attributes.get(topic));
            if (value != null) {
                receive(message(tag, topic, object, time, sent), value, received);
            }
        }
    }

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle retraction,
            SupplementalReflectInfo info) {
        reflectAttributeValues(object, values, tag, sent, transportation, time, received, info);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            SupplementalReceiveInfo info) {
        receiveInteraction(interaction, values, tag, sent, transportation, null, OrderType.RECEIVE, info);
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            SupplementalReceiveInfo info) {
        Topic topic = federate.words().topic(interaction);
        receive(
                message(tag, topic, null, time, sent),
                values.get(federate.words().parameters.get(topic)),
                received);
        federate.perhapsReply();
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interaction,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sent,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle retraction,
            SupplementalReceiveInfo info) {
        receiveInteraction(interaction, values, tag, sent, transportation, time, received, info);
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
        removeObjectInstance(object, tag, sent, null, OrderType.RECEIVE, info);
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object,
            byte[] tag,
            OrderType sent,
            LogicalTime time,
            OrderType received,
            SupplementalRemoveInfo info) {
        federate.hear(new Received(message(tag, Topic.EXISTENCE, object, time, sent), received == OrderType.TIMESTAMP));
    }

    @Override
    public void removeObjectInstance(
            ObjectInstanceHandle object,
            byte[] tag,
            OrderType sent,
            LogicalTime time,
            OrderType received,
            MessageRetractionHandle retraction,
            SupplementalRemoveInfo info) {
        removeObjectInstance(object, tag, sent, time, received, info);
    }

    @Override
    public void requestAttributeOwnershipAssumption(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
        hearOfEach(object, attributes, Offered::new);
    }

    @Override
    public void requestDivestitureConfirmation(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        hearOfEach(object, attributes, slot -> new Asked(slot, true));
    }

    @Override
    public void requestAttributeOwnershipRelease(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
        hearOfEach(object, attributes, slot -> new Asked(slot, false));
    }

    @Override
    public void attributeOwnershipAcquisitionNotification(
            ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
        hearOfEach(object, attributes, Acquired::new);
    }

    @Override
    public void attributeOwnershipUnavailable(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        hearOfEach(object, attributes, slot -> new ClaimEnded(slot, false));
    }

    @Override
    public void confirmAttributeOwnershipAcquisitionCancellation(
            ObjectInstanceHandle object, AttributeHandleSet attributes) {
        hearOfEach(object, attributes, slot -> new ClaimEnded(slot, true));
    }

    @Override
    public void informAttributeOwnership(ObjectInstanceHandle object, AttributeHandle attribute, FederateHandle owner) {
        hearOfEach(object, Set.of(attribute), slot -> new OwnerTold(slot, federate.simulation.nameOf(owner)));
    }

    @Override
    public void attributeIsNotOwned(ObjectInstanceHandle object, AttributeHandle attribute) {
        hearOfEach(object, Set.of(attribute), slot -> new OwnerTold(slot, null));
    }

    private Message message(byte[] tag, Topic topic, ObjectInstanceHandle object, LogicalTime time, OrderType sent) {
        return new Message(
                MessageId.ofTag(tag),
                topic,
                object == null ? null : nameOf(object),
                Vocabulary.ticks(time),
                sent == OrderType.TIMESTAMP);
    }

    private void receive(Message message, byte[] value, OrderType received) {
        federate.hear(new Received(message, received == OrderType.TIMESTAMP));
        if (message.id() == null || !Arrays.equals(value, message.id().value(message.topic()))) {
            federate.fail(new AssertionError(message + " came with a wrong value"));
        }
    }

    private void hearOfEach(ObjectInstanceHandle object, Set<AttributeHandle> attributes, Function<Slot, Event> event) {
        attributes.stream()
                .map(federate.words()::topic)
                .sorted()
                .forEach(topic -> federate.hear(event.apply(new Slot(nameOf(object), topic))));
    }

    private String nameOf(ObjectInstanceHandle object) {
        return federate.words().objectNames.getOrDefault(object, object.toString());
    }
}
