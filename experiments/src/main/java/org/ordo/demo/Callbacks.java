package org.ordo.demo;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.time.HLAinteger64Time;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/** Takes notes of what the RTI says. The federate acts on them between time advances. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Callbacks extends NullFederateAmbassador {
    /** An update or an interaction: its timestamp, and the encoded values by attribute or parameter handle. */
    record Message(long minute, Map<?, byte[]> values) {
        <T extends DataElement> T decode(Object handle, T element) throws DecoderException {
            element.decode(Objects.requireNonNull(values.get(handle)));
            return element;
        }
    }

    final Queue<Message> inbox = new ArrayDeque<>();
    final Set<ObjectInstanceHandle> discovered = new HashSet<>();
    final Set<String> announced = new HashSet<>();
    final Set<String> achievedByAll = new HashSet<>();
    boolean connected = true;
    boolean regulating;
    boolean constrained;
    long minute;

    @Override
    public void connectionLost(String fault) {
        connected = false;
    }

    @Override
    public void announceSynchronizationPoint(String label, byte[] tag) {
        announced.add(label);
    }

    @Override
    public void federationSynchronized(String label, FederateHandleSet failed) {
        achievedByAll.add(label);
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
        regulating = true;
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
        constrained = true;
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
        minute = minuteOf(time);
    }

    @Override
    public void discoverObjectInstance(ObjectInstanceHandle object, ObjectClassHandle objectClass, String name) {
        discovered.add(object);
    }

    @Override
    public void discoverObjectInstance(
            ObjectInstanceHandle object, ObjectClassHandle objectClass, String name, FederateHandle producer) {
        discovered.add(object);
    }

    // What was sent in timestamp order comes with a retraction handle, so these two overloads are the ones called.

    @Override
    public void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            OrderType sentOrder,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType receivedOrder,
            MessageRetractionHandle retraction,
            SupplementalReflectInfo info) {
        inbox.add(new Message(minuteOf(time), Map.copyOf(values)));
    }

    @Override
    public void receiveInteraction(
            InteractionClassHandle interactionClass,
            ParameterHandleValueMap values,
            byte[] tag,
            OrderType sentOrder,
            TransportationTypeHandle transportation,
            LogicalTime time,
            OrderType receivedOrder,
            MessageRetractionHandle retraction,
            SupplementalReceiveInfo info) {
        inbox.add(new Message(minuteOf(time), Map.copyOf(values)));
    }

    private static long minuteOf(LogicalTime time) {
        return ((HLAinteger64Time) time).getValue();
    }
}
