package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import org.ordo.lrc.hla2010.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.time.AdvanceMode;

/** Time management (clause 8). */
@SuppressWarnings("rawtypes") // The standard's signatures.
interface TimeFacade extends Facade {
    @Override
    default void enableTimeRegulation(LogicalTimeInterval lookahead) {
        federate().timing().enableRegulation(times().encode(lookahead));
    }

    @Override
    default void disableTimeRegulation() {
        federate().timing().disableRegulation();
    }

    @Override
    default void enableTimeConstrained() {
        federate().timing().enableConstraint();
    }

    @Override
    default void disableTimeConstrained() {
        federate().timing().disableConstraint();
    }

    @Override
    default void timeAdvanceRequest(LogicalTime time) {
        federate().timing().advance(AdvanceMode.TIME_ADVANCE, times().encode(time));
    }

    @Override
    default void timeAdvanceRequestAvailable(LogicalTime time) {
        federate().timing().advance(AdvanceMode.TIME_ADVANCE_AVAILABLE, times().encode(time));
    }

    @Override
    default void nextMessageRequest(LogicalTime time) {
        federate().timing().advance(AdvanceMode.NEXT_MESSAGE, times().encode(time));
    }

    @Override
    default void nextMessageRequestAvailable(LogicalTime time) {
        federate().timing().advance(AdvanceMode.NEXT_MESSAGE_AVAILABLE, times().encode(time));
    }

    @Override
    default void flushQueueRequest(LogicalTime time) {
        federate().timing().advance(AdvanceMode.FLUSH_QUEUE, times().encode(time));
    }

    @Override
    default void enableAsynchronousDelivery() {
        federate().timing().setAsynchronousDelivery(true);
    }

    @Override
    default void disableAsynchronousDelivery() {
        federate().timing().setAsynchronousDelivery(false);
    }

    @Override
    default TimeQueryReturn queryGALT() {
        Reply reply = call(Request.newBuilder().setQueryGalt(Nothing.getDefaultInstance()));
        return new TimeQueryReturn(
                reply.hasTime(), reply.hasTime() ? times().time(reply.getTime().toByteArray()) : null);
    }

    @Override
    default LogicalTime queryLogicalTime() {
        return times().time(federate().timing().clock().time().encode());
    }

    @Override
    default TimeQueryReturn queryLITS() {
        byte[] least = federate().timing().queryLits();
        return new TimeQueryReturn(least != null, least == null ? null : times().time(least));
    }

    @Override
    default void modifyLookahead(LogicalTimeInterval lookahead) {
        federate().timing().modifyLookahead(times().encode(lookahead));
    }

    @Override
    default LogicalTimeInterval queryLookahead() {
        return times().interval(federate().timing().queryLookahead().encode());
    }

    @Override
    default void retract(MessageRetractionHandle handle) {
        OrdoMessageRetractionHandle message =
                In.ours(handle, OrdoMessageRetractionHandle.class, Fault.INVALID_MESSAGE_RETRACTION_HANDLE);
        federate().sender().retract(message.sender(), message.serial());
    }

    @Override
    default void changeAttributeOrderType(ObjectInstanceHandle object, AttributeHandleSet attributes, OrderType order) {
        federate()
                .handlings()
                .changeAttributeOrder(In.handle(object), In.handles(attributes), In.isTimestampOrder(order));
    }

    @Override
    default void changeInteractionOrderType(InteractionClassHandle interactionClass, OrderType order) {
        federate().handlings().changeInteractionOrder(In.handle(interactionClass), In.isTimestampOrder(order));
    }

    @Override
    default LogicalTimeFactory getTimeFactory() {
        return times().factory();
    }
}
