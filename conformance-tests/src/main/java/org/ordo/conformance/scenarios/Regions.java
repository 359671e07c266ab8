package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Fom.URGENT;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Regions themselves, and the interactions that are sent and subscribed to with them. */
final class Regions {
    private Regions() {}

    private static void send(Federate a, String path, String tag, RegionHandle... regions) throws Exception {
        a.rti.sendInteractionWithRegions(a.interaction(path), a.parameters(), a.regions(regions), bytes(tag));
    }

    private static Federate subscribe(Federate b, String path, RegionHandle... regions) throws Exception {
        b.rti.subscribeInteractionClassWithRegions(b.interaction(path), b.regions(regions));
        return b;
    }

    private static RegionHandle box(Federate a, String first, long lower, String second, long secondLower, long size)
            throws Exception {
        RegionHandle region = a.rti.createRegion(a.dimensions(first, second));
        a.rti.setRangeBounds(region, a.dimension(first), new RangeBounds(lower, lower + size));
        a.move(region, second, secondLower, secondLower + size);
        return region;
    }

    private static void received(Stage s, Federate b, String... tags) throws Exception {
        s.fence();
        equal(List.of(tags), b.takeAll(RECEIVE).stream().map(Callback::text).toList(), "what " + b.name + " received");
    }

    static List<Long> bounds(Federate a, RegionHandle region, String dimension) throws Exception {
        RangeBounds bounds = a.rti.getRangeBounds(region, a.dimension(dimension));
        return List.of(bounds.lower, bounds.upper);
    }

    @Scenario
    static void aRegionKeepsItsDimensionsAndBoundsUntilItIsDeleted(Stage s) throws Exception {
        Federate a = s.join("a");
        RegionHandle region = box(a, "X", 10, "Y", 80, 20);
        equal(a.dimensions("X", "Y"), a.rti.getDimensionHandleSet(region), "the dimensions");
        equal(List.of(10L, 30L), bounds(a, region, "X"), "the bounds in X");
        equal(List.of(80L, 100L), bounds(a, region, "Y"), "the bounds in Y");
        a.rti.deleteRegion(region);
        refuses(InvalidRegion.class, () -> bounds(a, region, "X"));
    }

    @Scenario
    static void aRegionWithADimensionUnsetCannotBeCommitted(Stage s) throws Exception {
        Federate a = s.join("a");
        RegionHandle region = a.rti.createRegion(a.dimensions("X", "Y"));
        refuses(InvalidRegion.class, () -> a.move(region, "X", 0, 10));
        refuses(InvalidRegion.class, () -> subscribe(a, "Message", region));
    }

    @Scenario
    static void aRegionInUseCannotBeDeleted(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position");
        RegionHandle region = a.region("X", 0, 10);
        Checks.Action delete = () -> a.rti.deleteRegion(region);
        subscribe(a, "Message", region);
        refuses(RegionInUseForUpdateOrSubscription.class, delete);
        a.rti.unsubscribeInteractionClassWithRegions(a.interaction("Message"), a.regions(region));
        a.rti.subscribeObjectClassAttributesWithRegions(a.objectClass("Vehicle"), a.within(region, "fuel"));
        refuses(RegionInUseForUpdateOrSubscription.class, delete);
        a.rti.unsubscribeObjectClassAttributesWithRegions(a.objectClass("Vehicle"), a.within(region, "fuel"));
        ObjectInstanceHandle object =
                a.rti.registerObjectInstanceWithRegions(a.objectClass("Vehicle"), a.within(region, "position"));
        refuses(RegionInUseForUpdateOrSubscription.class, delete);
        a.delete(object);
        delete.run();
    }

    @Scenario
    static void rangesOverlapUpToButNotAtTheirUpperBounds(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b");
        subscribe(b, "Message", b.region("X", 10, 20));
        for (int lower : List.of(5, 6, 12, 19, 20)) {
            send(a, "Message", "from " + lower, a.region("X", lower, lower + 5));
        }
        send(a, "Message", "around", a.region("X", 0, 100));
        received(s, b, "from 6", "from 12", "from 19", "around");
    }

    @Scenario
    static void regionsOverlapOnlyIfTheyShareADimensionAndMeetInAllThatTheyShare(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate plane = s.join("plane");
        Federate line = s.join("line");
        subscribe(plane, "Message", box(plane, "X", 10, "Y", 10, 10));
        subscribe(line, "Message", line.region("X", 10, 20));
        send(a, "Message", "both", box(a, "X", 15, "Y", 15, 10));
        send(a, "Message", "only X meets", box(a, "X", 15, "Y", 50, 10));
        send(a, "Message", "has only Y", a.region("Y", 15, 16));
        received(s, plane, "both", "has only Y");
        received(s, line, "both", "only X meets");
    }

    @Scenario
    static void theDefaultRangeOfADimensionFillsInWhereARegionIsSilent(Stage s) throws Exception {
        Federate a = s.join("a").publish("Radio");
        Federate silent = s.join("silent");
        Federate high = s.join("high");
        subscribe(silent, "Radio", silent.region("X", 0, 10));
        subscribe(high, "Radio", box(high, "X", 0, "Band", 6, 2));
        send(a, "Radio", "default band", a.region("X", 0, 10));
        send(a, "Radio", "band 3", box(a, "X", 0, "Band", 3, 1));
        send(a, "Radio", "band 6", box(a, "X", 0, "Band", 6, 1));
        received(s, silent, "default band", "band 3");
        received(s, high, "band 6");
    }

    @Scenario
    static void theDefaultRegionOverlapsEveryRegion(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate narrow = s.join("narrow");
        Federate wide = s.join("wide").subscribe("Message");
        subscribe(narrow, "Message", narrow.region("X", 10, 20));
        a.send("Message", "everywhere");
        send(a, "Message", "far", a.region("X", 90, 100));
        received(s, narrow, "everywhere");
        received(s, wide, "everywhere", "far");
    }

    @Scenario
    static void newBoundsHoldOnlyOnceTheyAreCommitted(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b");
        RegionHandle moving = b.region("X", 0, 10);
        RegionHandle far = a.region("X", 50, 60);
        subscribe(b, "Message", moving).rti.setRangeBounds(moving, b.dimension("X"), new RangeBounds(50, 60));
        send(a, "Message", "uncommitted", far);
        received(s, b);
        b.rti.commitRegionModifications(b.regions(moving));
        send(a, "Message", "committed", far);
        send(a, "Message", "left behind", a.region("X", 0, 10));
        received(s, b, "committed");
    }

    @Scenario
    static void severalOverlapsDeliverOnceAndEachRegionIsUnsubscribedApart(Stage s) throws Exception {
        Federate a = s.join("a").publish(URGENT);
        Federate b = s.join("b");
        RegionHandle low = b.region("X", 0, 10);
        subscribe(b, "Message", low);
        b.rti.subscribeInteractionClassPassivelyWithRegions(b.interaction("Message"), b.regions(b.region("X", 50, 60)));
        send(a, URGENT, "twice over", a.region("X", 5, 55), a.region("X", 0, 100));
        b.receives("Message", "twice over");
        b.rti.unsubscribeInteractionClassWithRegions(b.interaction("Message"), b.regions(low));
        send(a, URGENT, "low", a.region("X", 0, 10));
        send(a, URGENT, "high", a.region("X", 50, 60));
        received(s, b, "high");
    }

    @Scenario
    static void aTimestampedInteractionIsFilteredByRegionAndOrderedByTime(Stage s) throws Exception {
        Federate r = s.join("r").regulate(1);
        Federate c = s.join("c").constrain();
        InteractionClassHandle event = r.interaction("Event");
        RegionHandleSet near = r.regions(r.region("X", 0, 10));
        subscribe(c, "Event", c.region("X", 5, 15));
        refuses(
                InteractionClassNotPublished.class,
                () -> r.rti.sendInteractionWithRegions(event, r.parameters(), near, bytes("")));
        refuses(
                InteractionClassNotPublished.class,
                () -> r.rti.sendInteractionWithRegions(event, r.parameters(), near, bytes(""), r.time(5)));
        r.publish("Event");
        refuses(
                InvalidLogicalTime.class,
                () -> r.rti.sendInteractionWithRegions(event, r.parameters(), near, bytes(""), r.time(0.5)));
        r.rti.sendInteractionWithRegions(event, r.parameters(), near, bytes("second"), r.time(7));
        r.rti.sendInteractionWithRegions(
                event, r.parameters(), r.regions(r.region("X", 50, 60)), bytes("far"), r.time(6));
        r.rti.sendInteractionWithRegions(event, r.parameters(), near, bytes("first"), r.time(5));
        r.advance(20);
        c.advance(10, "first", "second");
    }

    @Scenario
    static void sentRegionsAreConveyedWhenTheirSwitchIsOn(Stage s) throws Exception {
        s.create("conveyRegionDesignatorSets");
        Federate a = s.join("a").publish("Message").publish("Vehicle", "position");
        Federate b = s.join("b").subscribe("Message").subscribe("Vehicle", "position");
        RegionHandle region = a.region("X", 30, 40);
        for (String callback : List.of(RECEIVE, REFLECT)) {
            // A conveyed region need only be valid within its callback.
            b.on(callback, delivery -> {
                equal(1, delivery.supplement().regions().size(), "the number of conveyed regions");
                RegionHandle conveyed =
                        delivery.supplement().regions().iterator().next();
                check(b.rti.getDimensionHandleSet(conveyed).contains(b.dimension("X")), "the conveyed region has X");
                equal(List.of(30L, 40L), bounds(b, conveyed, "X"), "the conveyed bounds");
            });
        }
        send(a, "Message", "interaction", region);
        a.update(
                a.rti.registerObjectInstanceWithRegions(a.objectClass("Vehicle"), a.within(region, "position")),
                "update",
                "position");
        b.gets(RECEIVE, "interaction");
        b.gets(REFLECT, "update");
    }

    @Scenario
    static void sentRegionsAreNotConveyedWhenTheirSwitchIsOff(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b").subscribe("Message");
        send(a, "Message", "plain", a.region("X", 30, 40));
        equal(Set.of(), b.gets(RECEIVE).supplement().regions(), "the conveyed regions");
    }
}
