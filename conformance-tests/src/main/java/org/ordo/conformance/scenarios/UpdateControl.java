package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.tolerate;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.PROVIDE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Fom.CAR;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** What tells an owner to update: requests, auto-provide, advisories and update rates. */
final class UpdateControl {
    static final String ON = "turnUpdatesOnForObjectInstance";
    static final String OFF = "turnUpdatesOffForObjectInstance";
    static final String IN_SCOPE = "attributesInScope";
    static final String OUT_OF_SCOPE = "attributesOutOfScope";

    private UpdateControl() {}

    static Federate advisedOfRelevance(Federate owner) throws Exception {
        tolerate(AttributeRelevanceAdvisorySwitchIsOn.class, owner.rti::enableAttributeRelevanceAdvisorySwitch);
        return owner;
    }

    static Federate advisedOfScope(Federate subscriber) throws Exception {
        tolerate(AttributeScopeAdvisorySwitchIsOn.class, subscriber.rti::enableAttributeScopeAdvisorySwitch);
        return subscriber;
    }

    @Scenario
    static void aRequestForAnInstanceAsksEachOwnerForItsOwnAttributes(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.b().takeFrom(r.a(), r.object(), "fuel");
        Federate c = r.third();
        c.rti.requestAttributeValueUpdate(r.object(), c.attributes("position", "fuel", "dust"), bytes("please"));
        r.a().hears(PROVIDE, r.object(), "position").with("please");
        r.b().hears(PROVIDE, r.object(), "fuel").with("please");
        c.getsNo(PROVIDE);
    }

    @Scenario
    static void aRequestForAClassCoversItsSubclassesButNotItsParent(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position").publish(CAR, "position");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle vehicle = a.register("Vehicle", b);
        ObjectInstanceHandle car = a.register(CAR, b);
        b.rti.requestAttributeValueUpdate(b.objectClass("Vehicle"), b.attributes("position"), bytes("all"));
        a.hears(PROVIDE, vehicle, "position").with("all");
        a.hears(PROVIDE, car, "position").with("all");
        b.rti.requestAttributeValueUpdate(b.objectClass(CAR), b.attributes("position"), bytes("cars"));
        a.hears(PROVIDE, car, "position").with("cars");
        a.getsNo(PROVIDE);
    }

    @Scenario
    static void autoProvideAsksTheOwnerAtEachDiscovery(Stage s) throws Exception {
        s.create("autoProvide");
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        ObjectInstanceHandle object = a.register("Vehicle");
        a.getsNo(PROVIDE);
        for (String name : List.of("b", "c")) {
            s.join(name).subscribe("Vehicle", "position").gets(DISCOVER, object);
            a.hears(PROVIDE, object, "position");
        }
    }

    @Scenario
    static void withoutTheirSwitchesNoValuesAreAskedForAndNoAdvisoriesCome(Stage s) throws Exception {
        Federate a = advisedOfRelevance(s.join("a")).publish("Vehicle", "position");
        Federate b = advisedOfScope(s.join("b")).subscribe("Vehicle", "position");
        a.rti.disableAttributeRelevanceAdvisorySwitch();
        b.rti.disableAttributeScopeAdvisorySwitch();
        a.register("Vehicle", b);
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        a.getsNo(PROVIDE);
        a.hasNo(ON);
        a.hasNo(OFF);
        b.hasNo(IN_SCOPE);
        b.hasNo(OUT_OF_SCOPE);
    }

    @Scenario
    static void updatesAreAdvisedWhileAnotherFederateSubscribesActively(Stage s) throws Exception {
        Federate a = advisedOfRelevance(s.join("a")).publish("Vehicle", "position", "fuel");
        ObjectInstanceHandle object = a.register("Vehicle");
        Federate b = s.join("b");
        b.rti.subscribeObjectClassAttributesPassively(b.objectClass("Vehicle"), b.attributes("fuel"));
        b.gets(DISCOVER, object);
        a.getsNo(ON);
        a.takeAll(OFF);
        Federate c = s.join("c").subscribe("Vehicle", "position");
        a.hears(ON, object, "position");
        c.rti.unsubscribeObjectClass(c.objectClass("Vehicle"));
        a.hears(OFF, object, "position");
        c.subscribe("Vehicle", "position");
        a.hears(ON, object, "position");
        c.resign();
        a.hears(OFF, object, "position");
    }

    @Scenario
    static void theOwnerIsAdvisedOfTheHighestSubscribedRate(Stage s) throws Exception {
        Federate a = advisedOfRelevance(s.join("a")).publish("Vehicle", "dust");
        ObjectInstanceHandle object = a.register("Vehicle");
        List<Federate> members = new ArrayList<>(List.of(a));
        for (String rate : List.of("Slow", "Fast")) {
            Federate b = s.join(rate);
            members.add(b);
            b.rti.subscribeObjectClassAttributes(b.objectClass("Vehicle"), b.attributes("dust"), rate);
            a.hears(ON, object, "dust").with(rate);
            b.gets(DISCOVER, object);
        }
        // The standard does not say whether the query serves the owner or a subscriber, so either may know the rate.
        Set<Double> rates = new HashSet<>();
        for (Federate member : members) {
            rates.add(member.rti.getUpdateRateValueForAttribute(object, member.attribute("dust")));
        }
        check(rates.contains(50.0) && Set.of(0.0, 0.5, 50.0).containsAll(rates), "the subscribed rates, not " + rates);
    }

    @Scenario
    static void aSlowSubscriberLosesBestEffortUpdatesButNoReliableOnes(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "dust", "position");
        Federate b = s.join("b");
        b.rti.subscribeObjectClassAttributesPassively(
                b.objectClass("Vehicle"), b.attributes("dust", "position"), "Slow");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        long startNs = System.nanoTime();
        for (int i = 0; i < 100; i++) {
            a.update(object, "best effort", "dust");
            a.update(object, "reliable", "position");
        }
        s.fence();
        double allowed = 2 + 0.5 * (System.nanoTime() - startNs) / 1e9;
        equal(100, b.takeAll(REFLECT, "reliable").size(), "the number of reliable reflections");
        int arrived = b.takeAll(REFLECT, "best effort").size();
        check(arrived <= allowed, "no more than the rate allows, not " + arrived);
    }

    @Scenario
    static void scopeFollowsSubscriptionAndOwnership(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        Federate b = advisedOfScope(s.join("b")).subscribe("Vehicle", "position");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        s.fence();
        // RTIs differ on whether a discovery is followed by an advisory.
        b.takeAll(IN_SCOPE);
        b.subscribe("Vehicle", "fuel").hears(IN_SCOPE, object, "fuel");
        a.divest(object, "position");
        b.hears(OUT_OF_SCOPE, object, "position");
        a.acquire(object, "position");
        b.hears(IN_SCOPE, object, "position");
    }
}
