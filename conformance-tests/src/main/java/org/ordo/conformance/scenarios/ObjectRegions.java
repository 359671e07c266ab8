package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.PROVIDE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;

import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Regions for the attributes of object instances. */
final class ObjectRegions {
    private ObjectRegions() {}

    private static RegionHandle subscribe(Federate b, long lower, long upper, String... attributes) throws Exception {
        RegionHandle region = b.region("X", lower, upper);
        b.rti.subscribeObjectClassAttributesWithRegions(b.objectClass("Vehicle"), b.within(region, attributes));
        return region;
    }

    private static ObjectInstanceHandle register(Federate a, RegionHandle region, String... attributes)
            throws Exception {
        return a.publish("Vehicle", attributes)
                .rti
                .registerObjectInstanceWithRegions(a.objectClass("Vehicle"), a.within(region, attributes));
    }

    private static void reaches(Federate a, ObjectInstanceHandle object, Federate b, boolean expected)
            throws Exception {
        a.update(object, "probe", "position");
        if (expected) {
            b.reflects(object, "probe", "position");
        }
        b.getsNo(REFLECT);
    }

    @Scenario
    static void anInstanceIsDiscoveredWhenEitherSideMovesIntoOverlap(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        RegionHandle view = subscribe(b, 0, 10, "position");
        RegionHandle place = a.region("X", 20, 30);
        ObjectInstanceHandle moving = register(a, place, "position");
        ObjectInstanceHandle still = register(a, a.region("X", 80, 90), "position");
        reaches(a, moving, b, false);
        b.hasNo(DISCOVER);
        a.move(place, "X", 5, 15);
        b.gets(DISCOVER, moving);
        reaches(a, moving, b, true);
        b.move(view, "X", 85, 95);
        b.gets(DISCOVER, still);
        reaches(a, moving, b, false);
        b.hasNo(REMOVE);
    }

    @Scenario
    static void anInstanceWithRegionsTakesAReservedName(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position");
        Federate b = s.join("b");
        subscribe(b, 0, 10, "position");
        AttributeSetRegionSetPairList pairs = a.within(a.region("X", 0, 10), "position");
        Checks.Action register =
                () -> a.rti.registerObjectInstanceWithRegions(a.objectClass("Vehicle"), pairs, "named");
        refuses(ObjectInstanceNameNotReserved.class, register);
        a.reserve("named");
        register.run();
        b.gets(DISCOVER).with("named");
        refuses(ObjectInstanceNameInUse.class, register);
    }

    @Scenario
    static void eachAttributeIsFilteredByItsOwnRegions(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "fuel", "signal");
        Federate b = s.join("b");
        subscribe(b, 0, 10, "position", "fuel", "signal");
        ObjectInstanceHandle object = register(a, a.region("X", 0, 10), "position");
        a.rti.associateRegionsForUpdates(object, a.within(a.region("X", 50, 60), "fuel"));
        a.update(object, "update", "position", "fuel", "signal");
        b.reflects(object, "update", "position", "signal");
        b.getsNo(REFLECT);
    }

    @Scenario
    static void associationsAddUpAndWithoutAnyTheDefaultRegionReturns(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a();
        Federate c = s.join("c");
        subscribe(c, 0, 10, "position");
        c.gets(DISCOVER, r.object());
        AttributeSetRegionSetPairList far = a.within(a.region("X", 50, 60), "position");
        AttributeSetRegionSetPairList near = a.within(a.region("X", 5, 15), "position");
        a.rti.associateRegionsForUpdates(r.object(), far);
        reaches(a, r.object(), c, false);
        r.b().reflects(r.object(), "probe", "position");
        a.rti.associateRegionsForUpdates(r.object(), near);
        reaches(a, r.object(), c, true);
        a.rti.unassociateRegionsForUpdates(r.object(), near);
        reaches(a, r.object(), c, false);
        a.rti.unassociateRegionsForUpdates(r.object(), far);
        reaches(a, r.object(), c, true);
    }

    @Scenario
    static void subscriptionsWithAndWithoutRegionsAreIndependent(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectClassHandle vehicle = b.objectClass("Vehicle");
        ObjectInstanceHandle object = register(a, a.region("X", 0, 10), "position");
        RegionHandle view = subscribe(b, 0, 10, "position");
        reaches(a, object, b, true);
        b.rti.unsubscribeObjectClassAttributesWithRegions(vehicle, b.within(view, "position"));
        reaches(a, object, b, true);
        b.rti.subscribeObjectClassAttributesWithRegions(vehicle, b.within(view, "position"));
        b.rti.unsubscribeObjectClassAttributes(vehicle, b.attributes("position"));
        reaches(a, object, b, true);
        b.rti.unsubscribeObjectClassAttributesWithRegions(vehicle, b.within(view, "position"));
        reaches(a, object, b, false);
    }

    @Scenario
    static void anUpdateRegionTakesTheDefaultRangeOfADimensionThatItLacks(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        ObjectInstanceHandle object = register(a, a.region("X", 0, 10), "signal");
        RegionHandle band = b.region("Band", 4, 10);
        b.rti.subscribeObjectClassAttributesWithRegions(b.objectClass("Vehicle"), b.within(band, "signal"));
        b.getsNo(DISCOVER);
        b.move(band, "Band", 3, 10);
        b.gets(DISCOVER, object);
    }

    @Scenario
    static void scopeAndRelevanceFollowTheOverlap(Stage s) throws Exception {
        Federate a = UpdateControl.advisedOfRelevance(s.join("a"));
        Federate b = UpdateControl.advisedOfScope(s.join("b"));
        RegionHandle view = subscribe(b, 0, 10, "position");
        RegionHandle place = a.region("X", 0, 10);
        ObjectInstanceHandle object = register(a, place, "position");
        a.hears(UpdateControl.ON, object, "position");
        s.fence();
        b.takeAll(UpdateControl.IN_SCOPE);
        a.takeAll(UpdateControl.OFF);
        a.move(place, "X", 50, 60);
        b.hears(UpdateControl.OUT_OF_SCOPE, object, "position");
        a.hears(UpdateControl.OFF, object, "position");
        b.move(view, "X", 55, 65);
        b.hears(UpdateControl.IN_SCOPE, object, "position");
        a.hears(UpdateControl.ON, object, "position");
        b.move(view, "X", 45, 55);
        b.getsNo(UpdateControl.IN_SCOPE);
        b.hasNo(UpdateControl.OUT_OF_SCOPE);
    }

    @Scenario
    static void passiveSubscribersWithRegionsGetUpdatesButOnlyActiveOnesCauseAdvisories(Stage s) throws Exception {
        Federate a = UpdateControl.advisedOfRelevance(s.join("a"));
        ObjectInstanceHandle object = register(a, a.region("X", 0, 10), "position");
        Federate b = s.join("b");
        Federate c = s.join("c");
        b.rti.subscribeObjectClassAttributesPassivelyWithRegions(
                b.objectClass("Vehicle"), b.within(b.region("X", 0, 10), "position"));
        c.rti.subscribeObjectClassAttributesPassivelyWithRegions(
                c.objectClass("Vehicle"), c.within(c.region("X", 0, 10), "position"), "Fast");
        reaches(a, object, b, true);
        c.reflects(object, "probe", "position");
        a.hasNo(UpdateControl.ON);
        Federate d = s.join("d");
        d.rti.subscribeObjectClassAttributesWithRegions(
                d.objectClass("Vehicle"), d.within(d.region("X", 0, 10), "position"), "Fast");
        a.hears(UpdateControl.ON, object, "position").with("Fast");
    }

    @Scenario
    static void aRequestWithRegionsAsksOnlyForOverlappingInstances(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle near = register(a, a.region("X", 0, 10), "position");
        register(a, a.region("X", 50, 60), "position");
        ObjectInstanceHandle everywhere = a.register("Vehicle", b);
        b.rti.requestAttributeValueUpdateWithRegions(
                b.objectClass("Vehicle"), b.within(b.region("X", 5, 15), "position"), bytes("please"));
        a.hears(PROVIDE, near, "position").with("please");
        a.hears(PROVIDE, everywhere, "position");
        a.getsNo(PROVIDE);
    }

    @Scenario
    static void anAssociationEndsWhenItsAttributeChangesHands(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate c = s.join("c");
        subscribe(c, 0, 10, "position");
        c.gets(DISCOVER, r.object());
        r.a().rti.associateRegionsForUpdates(r.object(), r.a().within(r.a().region("X", 50, 60), "position"));
        r.b().takeFrom(r.a(), r.object(), "position");
        reaches(r.b(), r.object(), c, true);
        r.a().takeFrom(r.b(), r.object(), "position");
        reaches(r.a(), r.object(), c, true);
    }
}
