package org.ordo.lrc.hla2025;

import hla.rti1516_2025.AttributeHandleValueMap;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.exceptions.FederateInternalError;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.hla2025.value.OrdoAttributeHandleValueMap;
import org.ordo.lrc.hla2025.value.OrdoParameterHandleValueMap;
import org.ordo.lrc.service.ControlCallbacks;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoParameterHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.DataFrame;

/** Invokes the callback for an update, an interaction or a removal: one overload without a time, and one with. */
final class MessageCallbacks {
    private final FederateAmbassador federate;
    private final ApiTimes times;

    MessageCallbacks(FederateAmbassador federate, ApiTimes times) {
        this.federate = federate;
        this.times = times;
    }

    void invoke(Received message) throws FederateInternalError {
        DataFrame frame = message.frame();
        FederateHandle producer = new OrdoFederateHandle(frame.sender());
        switch (frame.kind()) {
            case UPDATE -> reflect(message, frame, producer);
            case INTERACTION -> receive(message, frame, producer);
            default -> remove(message, frame, producer);
        }
    }

    private void reflect(Received message, DataFrame frame, FederateHandle producer) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(message.target());
        AttributeHandleValueMap values = ControlCallbacks.fill(
                new OrdoAttributeHandleValueMap(frame.count()), message, OrdoAttributeHandle::new);
        TransportationTypeHandle transportation = new OrdoTransportationTypeHandle(message.transportation());
        if (frame.isTimed()) {
            federate.reflectAttributeValues(
                    object,
                    values,
                    frame.tag(),
                    transportation,
                    producer,
                    regions(message),
                    times.time(frame.time()),
                    sent(frame),
                    received(frame),
                    retraction(frame));
        } else {
            federate.reflectAttributeValues(object, values, frame.tag(), transportation, producer, regions(message));
        }
    }

    private void receive(Received message, DataFrame frame, FederateHandle producer) throws FederateInternalError {
        InteractionClassHandle kind = new OrdoInteractionClassHandle((int) message.target());
        ParameterHandleValueMap values = ControlCallbacks.fill(
                new OrdoParameterHandleValueMap(frame.count()), message, OrdoParameterHandle::new);
        TransportationTypeHandle transportation = new OrdoTransportationTypeHandle(message.transportation());
        if (frame.isDirected()) {
            directed(frame, kind, values, transportation, producer);
        } else if (frame.isTimed()) {
            federate.receiveInteraction(
                    kind,
                    values,
                    frame.tag(),
                    transportation,
                    producer,
                    regions(message),
                    times.time(frame.time()),
                    sent(frame),
                    received(frame),
                    retraction(frame));
        } else {
            federate.receiveInteraction(kind, values, frame.tag(), transportation, producer, regions(message));
        }
    }

    private void directed(
            DataFrame frame,
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            TransportationTypeHandle transportation,
            FederateHandle producer)
            throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(frame.directedAt());
        if (frame.isTimed()) {
            federate.receiveDirectedInteraction(
                    kind,
                    object,
                    values,
                    frame.tag(),
                    transportation,
                    producer,
                    times.time(frame.time()),
                    sent(frame),
                    received(frame),
                    retraction(frame));
        } else {
            federate.receiveDirectedInteraction(kind, object, values, frame.tag(), transportation, producer);
        }
    }

    private void remove(Received message, DataFrame frame, FederateHandle producer) throws FederateInternalError {
        ObjectInstanceHandle object = new OrdoObjectInstanceHandle(message.target());
        if (frame.isTimed()) {
            federate.removeObjectInstance(
                    object,
                    frame.tag(),
                    producer,
                    times.time(frame.time()),
                    sent(frame),
                    received(frame),
                    retraction(frame));
        } else {
            federate.removeObjectInstance(object, frame.tag(), producer);
        }
    }

    private static @Nullable RegionHandleSet regions(Received message) {
        List<Long> regions = message.regions();
        return regions == null ? null : Out.DIALECT.regions(regions);
    }

    private static OrderType sent(DataFrame frame) {
        return Out.DIALECT.orderType(frame.isSentInTimestampOrder());
    }

    private static OrderType received(DataFrame frame) {
        return Out.DIALECT.orderType(frame.isReceivedInTimestampOrder());
    }

    private static @Nullable MessageRetractionHandle retraction(DataFrame frame) {
        return frame.serial() == 0 ? null : new OrdoMessageRetractionHandle(frame.sender(), frame.serial());
    }
}
