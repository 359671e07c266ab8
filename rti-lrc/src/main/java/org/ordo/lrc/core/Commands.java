package org.ordo.lrc.core;

import java.util.Set;
import org.ordo.fom.HandleSet;
import org.ordo.fom.InteractionClass;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.Command;
import org.ordo.net.wire.CommandFailure;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.InteractionSubscription;
import org.ordo.net.wire.MomRequest;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Reassignment;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.Request;
import org.ordo.time.AdvanceMode;

/** Does in the federate's name what a manager has ordered through the MOM, with the checks of its own calls. */
final class Commands {
    private static final String SERVICES = "HLAinteractionRoot.HLAmanager.HLAfederate.HLAservice.HLA";
    private static final Set<String> DURING_CHECKPOINTS = Set.of(
            SERVICES + "resignFederationExecution",
            SERVICES + "federateSaveBegun",
            SERVICES + "federateSaveComplete",
            SERVICES + "federateRestoreComplete");

    private final Federate federate;

    Commands(Federate federate) {
        this.federate = federate;
    }

    /** Whether an interaction may be sent, and is obeyed, during a save or a restore. */
    static boolean goesDuringCheckpoints(InteractionClass sent) {
        return DURING_CHECKPOINTS.contains(sent.name());
    }

    void obey(Notice order) {
        if (order.hasReassigned()) {
            reassigned(order.getReassigned());
            return;
        }
        Command command = order.getCommand();
        try {
            if (!DURING_CHECKPOINTS.contains(SERVICES + command.getService())) {
                federate.checkpoint().requireIdle();
            }
            invoke(command);
        } catch (Refusal refusal) {
            federate.uplink()
                    .tellMom(MomRequest.newBuilder()
                            .setCommandFailure(CommandFailure.newBuilder()
                                    .setInteraction(command.getInteraction())
                                    .setException(refusal.fault().exceptionName() + ": " + refusal.getMessage())));
        }
    }

    /** Asks who the owner is now, since the federate's own calls may have overtaken the manager's. */
    void reassigned(Reassignment news) {
        KnownObject object = federate.objects().find(news.getObject());
        if (object == null) {
            return;
        }
        HandleSet attribute = HandleSet.of(news.getAttribute());
        if (news.getEndsClaim()) {
            object.claimsAnswered(attribute.toList());
        }
        if (ownsAtExecutive(news)) {
            federate.objects().acquired(object, attribute);
        } else {
            object.release(attribute);
        }
    }

    private boolean ownsAtExecutive(Reassignment news) {
        InstanceAttributes.Builder subject =
                InstanceAttributes.newBuilder().setObject(news.getObject()).addAttributes(news.getAttribute());
        try {
            return federate.uplink()
                            .call(Request.newBuilder()
                                    .setMom(MomRequest.newBuilder().setOwnedAttributes(subject)))
                            .getAttributesCount()
                    > 0;
        } catch (Refusal gone) {
            return false;
        }
    }

    private void invoke(Command command) {
        Declarations declarations = federate.declarations();
        Handlings handlings = federate.handlings();
        HandleSet attributes = HandleSet.of(command.getAttributesList());
        HandleSet directed = HandleSet.of(command.getInteractionClassesList());
        long object = command.getObject();
        int interactionClass = command.getInteractionClass();
        switch (command.getService()) {
            case "federateSaveBegun" -> federate.checkpoint().saveBegun();
            case "federateSaveComplete" -> federate.checkpoint().saveEnded(command.getSuccessfully());
            case "federateRestoreComplete" -> federate.checkpoint().restoreEnded(command.getSuccessfully());
            case "publishObjectClassAttributes" -> declarations.publish(command.getObjectClass(), attributes);
            case "unpublishObjectClassAttributes" -> declarations.unpublish(command.getObjectClass(), attributes);
            case "publishInteractionClass" -> declarations.publishInteraction(interactionClass);
            case "unpublishInteractionClass" -> declarations.unpublishInteraction(interactionClass);
            case "subscribeObjectClassAttributes" -> declarations.subscribe(attributeSubscription(command));
            case "unsubscribeObjectClassAttributes" -> declarations.unsubscribe(attributeSubscription(command));
            case "subscribeInteractionClass" -> declarations.subscribe(interactionSubscription(command));
            case "unsubscribeInteractionClass" -> declarations.unsubscribe(interactionSubscription(command));
            case "deleteObjectInstance" ->
                federate.sender()
                        .delete(
                                object,
                                command.getTag().toByteArray(),
                                command.hasTime() ? command.getTime().toByteArray() : null);
            case "localDeleteObjectInstance" -> federate.objects().localDelete(object);
            case "requestAttributeTransportationTypeChange" ->
                handlings.changeAttributeTransportation(object, attributes, command.getTransportation());
            case "requestInteractionTransportationTypeChange" ->
                handlings.changeInteractionTransportation(interactionClass, command.getTransportation());
            case "unconditionalAttributeOwnershipDivestiture" ->
                federate.ownership().divestUnconditionally(object, attributes);
            case "changeAttributeOrderType" ->
                handlings.changeAttributeOrder(object, attributes, command.getTimestampOrder());
            case "changeInteractionOrderType" ->
                handlings.changeInteractionOrder(interactionClass, command.getTimestampOrder());
            case "publishObjectClassDirectedInteractions" ->
                federate.directed().publish(command.getObjectClass(), directed);
            case "unpublishObjectClassDirectedInteractions" ->
                federate.directed().unpublish(command.getObjectClass(), directed);
            case "subscribeObjectClassDirectedInteractions" ->
                federate.directed().subscribe(command.getObjectClass(), directed, false);
            case "unsubscribeObjectClassDirectedInteractions" ->
                federate.directed().unsubscribe(command.getObjectClass(), directed);
            default -> invokeTiming(command, federate.timing());
        }
    }

    private static void invokeTiming(Command command, Timing timing) {
        byte[] time = command.getTime().toByteArray();
        switch (command.getService()) {
            case "enableTimeRegulation" ->
                timing.enableRegulation(command.getLookahead().toByteArray());
            case "disableTimeRegulation" -> timing.disableRegulation();
            case "enableTimeConstrained" -> timing.enableConstraint();
            case "disableTimeConstrained" -> timing.disableConstraint();
            case "timeAdvanceRequest" -> timing.advance(AdvanceMode.TIME_ADVANCE, time);
            case "timeAdvanceRequestAvailable" -> timing.advance(AdvanceMode.TIME_ADVANCE_AVAILABLE, time);
            case "nextMessageRequest" -> timing.advance(AdvanceMode.NEXT_MESSAGE, time);
            case "nextMessageRequestAvailable" -> timing.advance(AdvanceMode.NEXT_MESSAGE_AVAILABLE, time);
            case "flushQueueRequest" -> timing.advance(AdvanceMode.FLUSH_QUEUE, time);
            case "enableAsynchronousDelivery" -> timing.setAsynchronousDelivery(true);
            case "disableAsynchronousDelivery" -> timing.setAsynchronousDelivery(false);
            case "modifyLookahead" ->
                timing.modifyLookahead(command.getLookahead().toByteArray());
            default ->
                throw Fault.RTI_INTERNAL_ERROR.because(
                        "The federate's LRC is older than the executive, and lacks " + command.getService() + ".");
        }
    }

    private static AttributeSubscription.Builder attributeSubscription(Command command) {
        return AttributeSubscription.newBuilder()
                .setObjectClass(command.getObjectClass())
                .addAllAttributes(command.getAttributesList())
                .setPassive(command.getPassive());
    }

    private static InteractionSubscription.Builder interactionSubscription(Command command) {
        return InteractionSubscription.newBuilder()
                .setInteractionClass(command.getInteractionClass())
                .setPassive(command.getPassive());
    }
}
