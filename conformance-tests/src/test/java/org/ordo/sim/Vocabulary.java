package org.ordo.sim;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Turns the simulator's terms into the handles and times of one federation, and back. */
final class Vocabulary {
    /** A float tick is a quarter, so that sums are exact and yet not whole. */
    private static final double TICK = 0.25;

    final ObjectClassHandle thing;
    final DimensionHandle x;
    final DimensionHandle y;
    final Map<Topic, InteractionClassHandle> interactions = new EnumMap<>(Topic.class);
    final Map<Topic, ParameterHandle> parameters = new EnumMap<>(Topic.class);
    final Map<Topic, AttributeHandle> attributes = new EnumMap<>(Topic.class);
    final Map<String, ObjectInstanceHandle> objects = new HashMap<>();
    final Map<ObjectInstanceHandle, String> objectNames = new HashMap<>();
    final Map<MessageId, MessageRetractionHandle> retractions = new HashMap<>();
    final Map<MessageRetractionHandle, MessageId> messages = new HashMap<>();

    private final Map<Object, Topic> topics = new HashMap<>();
    private final LogicalTimeFactory<?, ?> times;
    private final AttributeHandleSetFactory attributeSets;

    Vocabulary(RTIambassador rti) throws RTIexception {
        times = rti.getTimeFactory();
        attributeSets = rti.getAttributeHandleSetFactory();
        thing = rti.getObjectClassHandle("Thing");
        x = rti.getDimensionHandle("X");
        y = rti.getDimensionHandle("Y");
        for (Topic topic : Topic.ATTRIBUTES) {
            attributes.put(
                    topic,
                    rti.getAttributeHandle(
                            thing, topic == Topic.EXISTENCE ? "HLAprivilegeToDeleteObject" : topic.name()));
            topics.put(attributes.get(topic), topic);
        }
        for (Topic topic : Topic.INTERACTIONS) {
            interactions.put(topic, rti.getInteractionClassHandle(topic.name()));
            parameters.put(topic, rti.getParameterHandle(interactions.get(topic), "VALUE"));
            topics.put(interactions.get(topic), topic);
        }
    }

    Topic topic(Object handle) {
        return topics.get(handle);
    }

    AttributeHandleSet attributeSet(Collection<Topic> members) {
        AttributeHandleSet set = attributeSets.create();
        members.forEach(topic -> set.add(attributes.get(topic)));
        return set;
    }

    void name(ObjectInstanceHandle object, String name) {
        objects.put(name, object);
        objectNames.put(object, name);
    }

    LogicalTime<?, ?> time(long ticks) {
        return times instanceof HLAinteger64TimeFactory whole
                ? whole.makeTime(ticks)
                : ((HLAfloat64TimeFactory) times).makeTime((double) ticks * TICK);
    }

    LogicalTimeInterval<?> interval(long ticks) {
        return times instanceof HLAinteger64TimeFactory whole
                ? whole.makeInterval(ticks)
                : ((HLAfloat64TimeFactory) times).makeInterval((double) ticks * TICK);
    }

    static long ticks(LogicalTime<?, ?> time) {
        if (time instanceof HLAfloat64Time real) {
            double ticks = real.getValue() / TICK;
            if (ticks != Math.rint(ticks)) {
                throw new AssertionError("no federate has used the time " + time);
            }
            return (long) ticks;
        }
        return time == null ? Message.UNTIMED : ((HLAinteger64Time) time).getValue();
    }
}
