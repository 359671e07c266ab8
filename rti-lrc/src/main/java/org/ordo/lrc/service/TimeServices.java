package org.ordo.lrc.service;

import java.util.Set;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.net.wire.Nothing;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.time.AdvanceMode;

/** Time management (clause 8). */
public interface TimeServices extends Services {
    default void enableTimeRegulation(Object lookahead) {
        federate().timing().enableRegulation(times().encodeInterval(lookahead));
    }

    default void disableTimeRegulation() {
        federate().timing().disableRegulation();
    }

    default void enableTimeConstrained() {
        federate().timing().enableConstraint();
    }

    default void disableTimeConstrained() {
        federate().timing().disableConstraint();
    }

    default void timeAdvanceRequest(Object time) {
        federate().timing().advance(AdvanceMode.TIME_ADVANCE, times().encode(time));
    }

    default void timeAdvanceRequestAvailable(Object time) {
        federate().timing().advance(AdvanceMode.TIME_ADVANCE_AVAILABLE, times().encode(time));
    }

    default void nextMessageRequest(Object time) {
        federate().timing().advance(AdvanceMode.NEXT_MESSAGE, times().encode(time));
    }

    default void nextMessageRequestAvailable(Object time) {
        federate().timing().advance(AdvanceMode.NEXT_MESSAGE_AVAILABLE, times().encode(time));
    }

    default void flushQueueRequest(Object time) {
        federate().timing().advance(AdvanceMode.FLUSH_QUEUE, times().encode(time));
    }

    default void enableAsynchronousDelivery() {
        federate().timing().setAsynchronousDelivery(true);
    }

    default void disableAsynchronousDelivery() {
        federate().timing().setAsynchronousDelivery(false);
    }

    default Object queryGALT() {
        Reply reply = call(Request.newBuilder().setQueryGalt(Nothing.getDefaultInstance()));
        return dialect()
                .timeQuery(reply.hasTime() ? times().time(reply.getTime().toByteArray()) : null);
    }

    default Object queryLogicalTime() {
        return times().time(federate().timing().clock().time().encode());
    }

    default Object queryLITS() {
        byte[] least = federate().timing().queryLits();
        return dialect().timeQuery(least == null ? null : times().time(least));
    }

    default void modifyLookahead(Object lookahead) {
        federate().timing().modifyLookahead(times().encodeInterval(lookahead));
    }

    default Object queryLookahead() {
        return times().interval(federate().timing().queryLookahead().encode());
    }

    default void retract(Object handle) {
        OrdoMessageRetractionHandle message = In.retraction(handle);
        federate().sender().retract(message.sender(), message.serial());
    }

    default void changeAttributeOrderType(Object object, Set<?> attributes, Enum<?> order) {
        federate()
                .handlings()
                .changeAttributeOrder(In.object(object), In.attributes(attributes), In.isTimestampOrder(order));
    }

    default void changeInteractionOrderType(Object interactionClass, Enum<?> order) {
        federate()
                .handlings()
                .changeInteractionOrder(In.interactionClass(interactionClass), In.isTimestampOrder(order));
    }

    default Object getTimeFactory() {
        return times().factory();
    }
}
