package org.ordo.sim;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Set;
import org.ordo.sim.Event.Associated;
import org.ordo.sim.Event.Prepared;
import org.ordo.sim.Event.RegionMoved;
import org.ordo.sim.Event.Subscribed;

/** One federate's publications, subscriptions and regions. It has one region for updates and one to subscribe with. */
final class Declarations {
    private final SimFederate federate;
    private RegionHandle updateRegion;
    private RegionHandle subscriptionRegion;

    Declarations(SimFederate federate) {
        this.federate = federate;
    }

    void prepare() throws RTIexception {
        RTIambassador rti = federate.rti;
        Vocabulary words = federate.words();
        rti.publishObjectClassAttributes(words.thing, words.attributeSet(Topic.ATTRIBUTES));
        for (InteractionClassHandle interaction : words.interactions.values()) {
            rti.publishInteractionClass(interaction);
        }
        if (usesRegions()) {
            DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
            dimensions.addAll(List.of(words.x, words.y));
            updateRegion = rti.createRegion(dimensions);
            subscriptionRegion = rti.createRegion(dimensions);
            move(true);
            move(false);
        }
        federate.hear(new Prepared());
        for (Topic topic : Topic.SUBSCRIBABLE) {
            if (!federate.dice.oneIn(5)) {
                toggle(topic);
            }
        }
    }

    void change() throws RTIexception {
        Dice dice = federate.dice;
        if (!usesRegions() || dice.oneIn(4)) {
            toggle(dice.pick(Topic.SUBSCRIBABLE));
        } else if (federate.books.owned.isEmpty() || !dice.oneIn(4)) {
            move(dice.oneIn(2));
        } else {
            toggleAssociation(dice.pick(federate.books.owned));
        }
    }

    boolean usesRegions() {
        return federate.simulation.scenario.regions();
    }

    RegionHandleSet regions(boolean forUpdates) throws RTIexception {
        RegionHandleSet regions = federate.rti.getRegionHandleSetFactory().create();
        regions.add(forUpdates ? updateRegion : subscriptionRegion);
        return regions;
    }

    AttributeSetRegionSetPairList pairs(Set<Topic> attributes, boolean forUpdates) throws RTIexception {
        AttributeSetRegionSetPairList pairs =
                federate.rti.getAttributeSetRegionSetPairListFactory().create(1);
        pairs.add(new AttributeRegionAssociation(federate.words().attributeSet(attributes), regions(forUpdates)));
        return pairs;
    }

    private void move(boolean forUpdates) throws RTIexception {
        RTIambassador rti = federate.rti;
        Box box = Box.random(federate.dice);
        RegionHandle region = forUpdates ? updateRegion : subscriptionRegion;
        rti.setRangeBounds(region, federate.words().x, new RangeBounds(box.left(), box.right()));
        rti.setRangeBounds(region, federate.words().y, new RangeBounds(box.bottom(), box.top()));
        federate.call(new RegionMoved(forUpdates, box), () -> rti.commitRegionModifications(regions(forUpdates)));
    }

    private void toggleAssociation(Slot slot) throws RTIexception {
        if (slot.attribute() == Topic.EXISTENCE) {
            return;
        }
        ObjectInstanceHandle object = federate.words().objects.get(slot.object());
        AttributeSetRegionSetPairList pairs = pairs(Set.of(slot.attribute()), true);
        if (federate.books.associated.contains(slot)) {
            federate.call(new Associated(slot, false), () -> federate.rti.unassociateRegionsForUpdates(object, pairs));
        } else {
            federate.call(new Associated(slot, true), () -> federate.rti.associateRegionsForUpdates(object, pairs));
        }
    }

    private void toggle(Topic topic) throws RTIexception {
        Event.Scope present = federate.books.subscriptions.getOrDefault(topic, Event.Scope.NOWHERE);
        if (present != Event.Scope.NOWHERE) {
            federate.call(
                    new Subscribed(topic, Event.Scope.NOWHERE),
                    () -> unsubscribe(topic, present == Event.Scope.IN_REGION));
        } else {
            boolean inRegion = usesRegions() && !federate.dice.oneIn(4);
            federate.call(
                    new Subscribed(topic, inRegion ? Event.Scope.IN_REGION : Event.Scope.EVERYWHERE),
                    () -> subscribe(topic, inRegion));
        }
    }

    private void subscribe(Topic topic, boolean inRegion) throws RTIexception {
        RTIambassador rti = federate.rti;
        Vocabulary words = federate.words();
        InteractionClassHandle interaction = words.interactions.get(topic);
        if (interaction != null && inRegion) {
            rti.subscribeInteractionClassWithRegions(interaction, regions(false));
        } else if (interaction != null) {
            rti.subscribeInteractionClass(interaction);
        } else if (inRegion) {
            rti.subscribeObjectClassAttributesWithRegions(words.thing, pairs(Set.of(topic), false));
        } else {
            rti.subscribeObjectClassAttributes(words.thing, words.attributeSet(Set.of(topic)));
        }
    }

    private void unsubscribe(Topic topic, boolean inRegion) throws RTIexception {
        RTIambassador rti = federate.rti;
        Vocabulary words = federate.words();
        InteractionClassHandle interaction = words.interactions.get(topic);
        if (interaction != null && inRegion) {
            rti.unsubscribeInteractionClassWithRegions(interaction, regions(false));
        } else if (interaction != null) {
            rti.unsubscribeInteractionClass(interaction);
        } else if (inRegion) {
            rti.unsubscribeObjectClassAttributesWithRegions(words.thing, pairs(Set.of(topic), false));
        } else {
            rti.unsubscribeObjectClassAttributes(words.thing, words.attributeSet(Set.of(topic)));
        }
    }
}
