package org.ordo.sim;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ordo.sim.Event.Associated;
import org.ordo.sim.Event.Registered;
import org.ordo.sim.Event.Retracted;
import org.ordo.sim.Event.Sent;

/** One federate's objects and messages. Timestamps crowd just above its promise, so that many are equal. */
final class Traffic {
    private static final int MOST_OWNED = 12;

    private final SimFederate federate;
    private final Declarations declarations;

    /** Sends, at a time or at null. */
    private interface Send {
        MessageRetractionReturn at(LogicalTime<?, ?> time) throws RTIexception;
    }

    Traffic(SimFederate federate, Declarations declarations) {
        this.federate = federate;
        this.declarations = declarations;
    }

    void act(boolean retracts) throws RTIexception {
        Dice dice = federate.dice;
        Books books = federate.books;
        for (int burst = dice.oneOf(1, 1, 1, 2, 4); burst > 0; burst--) {
            int choice = dice.below(20);
            if (choice < 3 && retracts) {
                retract();
            } else if (choice == 3 && books.clock.regulating && books.clock.leastTimestamp() > 1) {
                sendTooEarly();
            } else if (choice < 11) {
                interact();
            } else if (books.owned.isEmpty() || (choice == 11 && books.owned.size() < MOST_OWNED)) {
                register();
            } else {
                updateOrDelete(dice.pick(books.owned));
            }
        }
    }

    void interact() throws RTIexception {
        Topic topic = federate.dice.oneIn(4) ? Topic.CHAT : Topic.SHOT;
        boolean inRegion = declarations.usesRegions() && !federate.dice.oneIn(4);
        RegionHandleSet regions = inRegion ? declarations.regions(true) : null;
        MessageId id = nextId();
        send(
                id,
                null,
                Map.of(topic, inRegion ? federate.books.updateBox : Box.EVERYWHERE),
                time -> interact(id, topic, regions, time));
    }

    private MessageRetractionReturn interact(MessageId id, Topic topic, RegionHandleSet regions, LogicalTime<?, ?> time)
            throws RTIexception {
        RTIambassador rti = federate.rti;
        InteractionClassHandle interaction = federate.words().interactions.get(topic);
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(federate.words().parameters.get(topic), id.value(topic));
        if (time != null) {
            return regions == null
                    ? rti.sendInteraction(interaction, values, id.tag(), time)
                    : rti.sendInteractionWithRegions(interaction, values, regions, id.tag(), time);
        }
        if (regions == null) {
            rti.sendInteraction(interaction, values, id.tag());
        } else {
            rti.sendInteractionWithRegions(interaction, values, regions, id.tag());
        }
        return null;
    }

    private void register() throws RTIexception {
        RTIambassador rti = federate.rti;
        Vocabulary words = federate.words();
        boolean inRegion = declarations.usesRegions() && !federate.dice.oneIn(4);
        List<Event> effects = new ArrayList<>();
        federate.call(effects, () -> {
            ObjectInstanceHandle object = inRegion
                    ? rti.registerObjectInstanceWithRegions(words.thing, declarations.pairs(Topic.VALUES, true))
                    : rti.registerObjectInstance(words.thing);
            String name = rti.getObjectInstanceName(object);
            words.name(object, name);
            effects.add(new Registered(name));
            if (inRegion) {
                Topic.VALUES.forEach(topic -> effects.add(new Associated(new Slot(name, topic), true)));
            }
        });
    }

    private void updateOrDelete(Slot chosen) throws RTIexception {
        RTIambassador rti = federate.rti;
        Books books = federate.books;
        ObjectInstanceHandle object = federate.words().objects.get(chosen.object());
        MessageId id = nextId();
        if (chosen.attribute() == Topic.EXISTENCE && federate.dice.oneIn(2)) {
            send(id, chosen.object(), Map.of(Topic.EXISTENCE, Box.EVERYWHERE), time -> {
                if (time != null) {
                    return rti.deleteObjectInstance(object, id.tag(), time);
                }
                rti.deleteObjectInstance(object, id.tag());
                return null;
            });
            return;
        }
        Map<Topic, Box> topics = new EnumMap<>(Topic.class);
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(3);
        for (Topic topic : Topic.VALUES) {
            Slot slot = new Slot(chosen.object(), topic);
            if (slot.equals(chosen) || (books.owned.contains(slot) && federate.dice.oneIn(2))) {
                topics.put(topic, books.associated.contains(slot) ? books.updateBox : Box.EVERYWHERE);
                values.put(federate.words().attributes.get(topic), id.value(topic));
            }
        }
        send(id, chosen.object(), topics, time -> {
            if (time != null) {
                return rti.updateAttributeValues(object, values, id.tag(), time);
            }
            rti.updateAttributeValues(object, values, id.tag());
            return null;
        });
    }

    private void send(MessageId id, String object, Map<Topic, Box> topics, Send send) throws RTIexception {
        ClockBook clock = federate.books.clock;
        boolean timed = !federate.dice.oneIn(6);
        long time = timed
                ? (clock.regulating ? clock.leastTimestamp() : clock.time) + federate.dice.oneOf(0, 0, 0, 1, 1, 2, 5)
                : Message.UNTIMED;
        List<Sent> sent = new ArrayList<>();
        topics.forEach((topic, box) -> sent.add(new Sent(
                new Message(id, topic, object, time, timed && clock.regulating && topic.prefersTimestampOrder), box)));
        boolean ordered = sent.stream().anyMatch(each -> each.message().ordered());
        federate.call(sent, () -> {
            MessageRetractionReturn result = send.at(timed ? federate.words().time(time) : null);
            if (ordered != (result != null && result.retractionHandleIsValid)) {
                federate.fail(new AssertionError("the retraction handle does not fit the order of " + sent));
            } else if (ordered) {
                federate.words().retractions.put(id, result.handle);
                federate.words().messages.put(result.handle, id);
            }
        });
    }

    private void retract() throws RTIexception {
        Books books = federate.books;
        // The books do not follow what a retracted deletion does to transfers under way.
        boolean ownership = federate.simulation.scenario.ownership();
        List<Message> open = books.retractable.values().stream()
                .filter(message -> message.time() > books.clock.promise() / 2
                        && !(ownership && message.topic() == Topic.EXISTENCE))
                .toList();
        if (!open.isEmpty()) {
            MessageId id = federate.dice.pick(open).id();
            federate.call(
                    new Retracted(id),
                    () -> federate.rti.retract(federate.words().retractions.get(id)));
        }
    }

    private void sendTooEarly() throws RTIexception {
        ClockBook clock = federate.books.clock;
        long ticks = clock.leastTimestamp() - (clock.isPromiseExact() ? 1 : 2);
        try {
            interact(nextId(), Topic.SHOT, null, federate.words().time(ticks));
        } catch (InvalidLogicalTime refused) {
            return;
        }
        federate.fail(new AssertionError("a send at " + ticks + " was let through"));
    }

    private MessageId nextId() {
        return new MessageId(federate.name, federate.books.lastMessageNumber + 1);
    }
}
