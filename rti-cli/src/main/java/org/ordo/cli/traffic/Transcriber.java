package org.ordo.cli.traffic;

import com.google.protobuf.ByteString;
import hla.rti1516_2025.AttributeHandle;
import hla.rti1516_2025.AttributeHandleValueMap;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.FederateHandleSet;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.ParameterHandle;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.exceptions.FederateHandleNotKnown;
import hla.rti1516_2025.exceptions.InvalidFederateHandle;
import hla.rti1516_2025.exceptions.RTIexception;
import hla.rti1516_2025.time.HLAfloat64Time;
import hla.rti1516_2025.time.HLAinteger64Time;
import hla.rti1516_2025.time.LogicalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.apache.commons.collections4.map.LRUMap;
import org.jspecify.annotations.Nullable;
import org.ordo.cli.JobFailedException;
import org.ordo.cli.recording.RecordedEvent;
import org.ordo.cli.recording.RecordedEvent.Kind;

/** Turns the callbacks about objects and interactions into events, with names in place of handles. */
abstract class Transcriber extends Visitor {
    private static final int REMEMBERED_RETRACTION_HANDLES = 1 << 18;

    private final Map<ObjectInstanceHandle, Instance> instances = new HashMap<>();
    private final Map<FederateHandle, String> senders = new HashMap<>();
    private final Map<MessageRetractionHandle, Long> numbers = new LRUMap<>(REMEMBERED_RETRACTION_HANDLES, 16);
    private String restoredLabel = "";

    private record Instance(String name, ObjectClassHandle objectClass) {}

    private interface Draft {
        RecordedEvent.Builder write() throws RTIexception;
    }

    Transcriber(BooleanSupplier stopRequested) {
        super(stopRequested);
    }

    /** Takes an event, and gives its number; or 0 if it is not wanted. */
    abstract long heard(RecordedEvent.Builder event) throws RTIexception, JobFailedException;

    @Override
    public final void discoverObjectInstance(
            ObjectInstanceHandle object, ObjectClassHandle objectClass, String name, FederateHandle producer) {
        instances.put(object, new Instance(name, objectClass));
        pass(() -> about(Kind.DISCOVER, object, producer));
    }

    @Override
    public final void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer,
            @Nullable RegionHandleSet regions) {
        pass(() -> carried(update(object, values, producer), tag, transportation));
    }

    @Override
    public final void reflectAttributeValues(
            ObjectInstanceHandle object,
            AttributeHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer,
            @Nullable RegionHandleSet regions,
            LogicalTime<?, ?> time,
            OrderType sent,
            OrderType received,
            @Nullable MessageRetractionHandle retraction) {
        pass(() -> carried(update(object, values, producer), tag, transportation), time, sent, retraction);
    }

    @Override
    public final void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer,
            @Nullable RegionHandleSet regions) {
        pass(() -> carried(interaction(kind, values, producer), tag, transportation));
    }

    @Override
    public final void receiveInteraction(
            InteractionClassHandle kind,
            ParameterHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer,
            @Nullable RegionHandleSet regions,
            LogicalTime<?, ?> time,
            OrderType sent,
            OrderType received,
            @Nullable MessageRetractionHandle retraction) {
        pass(() -> carried(interaction(kind, values, producer), tag, transportation), time, sent, retraction);
    }

    @Override
    public final void receiveDirectedInteraction(
            InteractionClassHandle kind,
            ObjectInstanceHandle object,
            ParameterHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer) {
        pass(() -> carried(interaction(kind, values, producer), tag, transportation)
                .setObject(instance(object).name()));
    }

    @Override
    public final void receiveDirectedInteraction(
            InteractionClassHandle kind,
            ObjectInstanceHandle object,
            ParameterHandleValueMap values,
            byte[] tag,
            TransportationTypeHandle transportation,
            FederateHandle producer,
            LogicalTime<?, ?> time,
            OrderType sent,
            OrderType received,
            @Nullable MessageRetractionHandle retraction) {
        pass(
                () -> carried(interaction(kind, values, producer), tag, transportation)
                        .setObject(instance(object).name()),
                time,
                sent,
                retraction);
    }

    @Override
    public final void removeObjectInstance(ObjectInstanceHandle object, byte[] tag, FederateHandle producer) {
        if (instances.containsKey(object)) {
            pass(() -> removal(object, tag, producer));
        }
    }

    @Override
    public final void removeObjectInstance(
            ObjectInstanceHandle object,
            byte[] tag,
            FederateHandle producer,
            LogicalTime<?, ?> time,
            OrderType sent,
            OrderType received,
            @Nullable MessageRetractionHandle retraction) {
        if (instances.containsKey(object)) {
            pass(() -> removal(object, tag, producer), time, sent, retraction);
        }
    }

    @Override
    public final void requestRetraction(MessageRetractionHandle retraction) {
        pass(() -> RecordedEvent.newBuilder().setKind(Kind.RETRACT).setRetracted(numbers.getOrDefault(retraction, 0L)));
    }

    @Override
    public final void federationSynchronized(String label, FederateHandleSet failed) {
        pass(() -> RecordedEvent.newBuilder().setKind(Kind.SYNCHRONIZED).setLabel(label));
    }

    @Override
    public final void initiateFederateRestore(String label, String federateName, FederateHandle handle) {
        restoredLabel = label;
        super.initiateFederateRestore(label, federateName, handle);
    }

    @Override
    public final void federationRestored() {
        senders.clear();
        numbers.clear();
        pass(() -> RecordedEvent.newBuilder().setKind(Kind.RESTORED).setLabel(restoredLabel));
    }

    private void pass(Draft draft) {
        now(() -> heard(draft.write()));
    }

    private void pass(
            Draft draft, LogicalTime<?, ?> time, OrderType sent, @Nullable MessageRetractionHandle retraction) {
        now(() -> {
            byte[] encoded = new byte[time.encodedLength()];
            time.encode(encoded, 0);
            long number = heard(draft.write()
                    .setTime(ByteString.copyFrom(encoded))
                    .setTimeText(text(time))
                    .setTimestampOrder(sent == OrderType.TIMESTAMP));
            if (retraction != null) {
                numbers.put(retraction, number);
            }
        });
    }

    private RecordedEvent.Builder update(
            ObjectInstanceHandle object, AttributeHandleValueMap values, FederateHandle producer) throws RTIexception {
        Map<String, byte[]> named = new TreeMap<>();
        for (Map.Entry<AttributeHandle, byte[]> value : values.entrySet()) {
            named.put(rti.getAttributeName(instance(object).objectClass(), value.getKey()), value.getValue());
        }
        return with(named, about(Kind.UPDATE, object, producer));
    }

    private RecordedEvent.Builder interaction(
            InteractionClassHandle kind, ParameterHandleValueMap values, FederateHandle producer) throws RTIexception {
        Map<String, byte[]> named = new TreeMap<>();
        for (Map.Entry<ParameterHandle, byte[]> value : values.entrySet()) {
            named.put(rti.getParameterName(kind, value.getKey()), value.getValue());
        }
        return with(
                named,
                RecordedEvent.newBuilder()
                        .setKind(Kind.INTERACTION)
                        .setSender(sender(producer))
                        .setClassName(rti.getInteractionClassName(kind)));
    }

    private RecordedEvent.Builder removal(ObjectInstanceHandle object, byte[] tag, FederateHandle producer)
            throws RTIexception {
        RecordedEvent.Builder event = about(Kind.DELETE, object, producer).setTag(ByteString.copyFrom(tag));
        instances.remove(object);
        return event;
    }

    private RecordedEvent.Builder about(Kind kind, ObjectInstanceHandle object, FederateHandle producer)
            throws RTIexception {
        Instance instance = instance(object);
        return RecordedEvent.newBuilder()
                .setKind(kind)
                .setSender(sender(producer))
                .setObject(instance.name())
                .setClassName(rti.getObjectClassName(instance.objectClass()));
    }

    private RecordedEvent.Builder carried(
            RecordedEvent.Builder event, byte[] tag, TransportationTypeHandle transportation) throws RTIexception {
        return event.setTag(ByteString.copyFrom(tag)).setTransportation(rti.getTransportationTypeName(transportation));
    }

    private static RecordedEvent.Builder with(Map<String, byte[]> values, RecordedEvent.Builder event) {
        values.forEach((name, bytes) ->
                event.addValues(RecordedEvent.Value.newBuilder().setName(name).setEncoded(ByteString.copyFrom(bytes))));
        return event;
    }

    /** A restore brings instances back without a discovery. */
    private Instance instance(ObjectInstanceHandle object) throws RTIexception {
        Instance known = instances.get(object);
        if (known == null) {
            known = new Instance(rti.getObjectInstanceName(object), rti.getKnownObjectClassHandle(object));
            instances.put(object, known);
        }
        return known;
    }

    /** Empty for the RTI itself, and for a federate that had resigned before it could be asked for. */
    private String sender(@Nullable FederateHandle producer) throws RTIexception {
        String name = producer == null ? "" : senders.get(producer);
        if (name == null) {
            try {
                name = rti.getFederateName(Objects.requireNonNull(producer));
            } catch (InvalidFederateHandle | FederateHandleNotKnown gone) {
                name = "";
            }
            senders.put(producer, name);
        }
        return name;
    }

    private static String text(LogicalTime<?, ?> time) {
        if (time instanceof HLAfloat64Time floating) {
            return Double.toString(floating.getValue());
        }
        return time instanceof HLAinteger64Time whole ? Long.toString(whole.getValue()) : time.toString();
    }
}
