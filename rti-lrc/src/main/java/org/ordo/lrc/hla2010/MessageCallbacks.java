package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandleValueMap;
import org.ordo.lrc.hla2010.value.OrdoParameterHandleValueMap;
import org.ordo.lrc.service.ControlCallbacks;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.DataFrame;

/**
 * Invokes the callback for an update, an interaction or a removal. The overload follows from how it was sent: without a
 * time, with a time, or in timestamp order and so with a retraction handle.
 */
final class MessageCallbacks {
    private final FederateAmbassador federate;
    private final ApiTimes times;

    MessageCallbacks(FederateAmbassador federate, ApiTimes times) {
        this.federate = federate;
        this.times = times;
    }

    void invoke(Received message) throws FederateInternalError {
        switch (message.frame().kind()) {
            case UPDATE -> reflect(message, message.frame());
            case INTERACTION -> receive(message, message.frame());
            default -> remove(message, message.frame());
        }
    }

    private void reflect(Received message, DataFrame frame) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(message.target());
        AttributeHandleValueMap values = ControlCallbacks.fill(
                new OrdoAttributeHandleValueMap(frame.count()), message, OrdoAttributeHandle::new);
        TransportationTypeHandle transportation = new OrdoTransportationTypeHandle(message.transportation());
        Supplement info = new Supplement(message);
        if (!frame.isTimed()) {
            federate.reflectAttributeValues(object, values, frame.tag(), OrderType.RECEIVE, transportation, info);
        } else if (!frame.isSentInTimestampOrder()) {
            federate.reflectAttributeValues(
                    object, values, frame.tag(), OrderType.RECEIVE, transportation, time(frame), received(frame), info);
        } else {
            federate.reflectAttributeValues(
                    object,
                    values,
                    frame.tag(),
                    OrderType.TIMESTAMP,
                    transportation,
                    time(frame),
                    received(frame),
                    retraction(frame),
                    info);
        }
    }

    private void receive(Received message, DataFrame frame) throws FederateInternalError {
        InteractionClassHandle kind = new OrdoInteractionClassHandle((int) message.target());
        ParameterHandleValueMap values = ControlCallbacks.fill(
                new OrdoParameterHandleValueMap(frame.count()), message, OrdoParameterHandle::new);
        TransportationTypeHandle transportation = new OrdoTransportationTypeHandle(message.transportation());
        Supplement info = new Supplement(message);
        if (!frame.isTimed()) {
            federate.receiveInteraction(kind, values, frame.tag(), OrderType.RECEIVE, transportation, info);
        } else if (!frame.isSentInTimestampOrder()) {
            federate.receiveInteraction(
                    kind, values, frame.tag(), OrderType.RECEIVE, transportation, time(frame), received(frame), info);
        } else {
            federate.receiveInteraction(
                    kind,
                    values,
                    frame.tag(),
                    OrderType.TIMESTAMP,
                    transportation,
                    time(frame),
                    received(frame),
                    retraction(frame),
                    info);
        }
    }

    private void remove(Received message, DataFrame frame) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(message.target());
        Supplement info = new Supplement(message);
        if (!frame.isTimed()) {
            federate.removeObjectInstance(object, frame.tag(), OrderType.RECEIVE, info);
        } else if (!frame.isSentInTimestampOrder()) {
            federate.removeObjectInstance(object, frame.tag(), OrderType.RECEIVE, time(frame), received(frame), info);
        } else {
            federate.removeObjectInstance(
                    object, frame.tag(), OrderType.TIMESTAMP, time(frame), received(frame), retraction(frame), info);
        }
    }

    private LogicalTime<?, ?> time(DataFrame frame) {
        return times.time(frame.time());
    }

    private static OrderType received(DataFrame frame) {
        return frame.isReceivedInTimestampOrder() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
    }

    private static MessageRetractionHandle retraction(DataFrame frame) {
        return new OrdoMessageRetractionHandle(frame.sender(), frame.serial());
    }
}
