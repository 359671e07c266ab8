package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.tolerate;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.URGENT;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Publishing and subscribing, and the advisories that follow from them. */
final class Declarations {
    private static final String START = "startRegistrationForObjectClass";
    private static final String STOP = "stopRegistrationForObjectClass";
    private static final String ON = "turnInteractionsOn";
    private static final String OFF = "turnInteractionsOff";

    private Declarations() {}

    @Scenario
    static void publishingAddsToWhatIsPublished(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(ObjectClassNotPublished.class, () -> a.register("Vehicle"));
        a.publish("Vehicle", "position").publish("Vehicle", "fuel");
        a.rti.publishObjectClassAttributes(a.objectClass("Vehicle"), a.attributes());
        ObjectInstanceHandle object = a.register("Vehicle");
        a.update(object, "both", "position", "fuel");
        refuses(AttributeNotOwned.class, () -> a.update(object, "unpublished", "damage"));
    }

    @Scenario
    static void publishingAClassPublishesNeitherItsParentNorItsChild(Stage s) throws Exception {
        Federate a = s.join("a").publish(CAR, "position").publish(URGENT);
        Federate b = s.join("b").publish("Vehicle", "position").publish("Message");
        refuses(ObjectClassNotPublished.class, () -> a.register("Vehicle"));
        refuses(ObjectClassNotPublished.class, () -> b.register(CAR));
        refuses(InteractionClassNotPublished.class, () -> a.send("Message", "parent"));
        refuses(InteractionClassNotPublished.class, () -> b.send(URGENT, "child"));
    }

    @Scenario
    static void unpublishingTakesAwayAttributesOrTheWholeClass(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        a.rti.unpublishObjectClassAttributes(a.objectClass("Vehicle"), a.attributes("fuel"));
        ObjectInstanceHandle object = a.register("Vehicle");
        a.update(object, "kept", "position");
        refuses(AttributeNotOwned.class, () -> a.update(object, "dropped", "fuel"));
        a.rti.unpublishObjectClass(a.objectClass("Vehicle"));
        refuses(ObjectClassNotPublished.class, () -> a.register("Vehicle"));
    }

    @Scenario
    static void anUnpublishedInteractionCannotBeSentOrAdjusted(Stage s) throws Exception {
        Federate a = s.join("a").publish("Event");
        InteractionClassHandle event = a.interaction("Event");
        a.send("Event", "published");
        a.rti.unpublishInteractionClass(event);
        refuses(InteractionClassNotPublished.class, () -> a.send("Event", "unpublished"));
        refuses(InteractionClassNotPublished.class, () -> a.sendAt("unpublished", 5));
        refuses(InteractionClassNotPublished.class, () -> a.rti.changeInteractionOrderType(event, OrderType.RECEIVE));
        refuses(
                InteractionClassNotPublished.class,
                () -> a.rti.requestInteractionTransportationTypeChange(event, a.bestEffort()));
    }

    @Scenario
    static void withdrawingWhatWasNeverDeclaredIsHarmless(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position");
        a.rti.unpublishObjectClass(a.objectClass("Building"));
        a.rti.unpublishObjectClassAttributes(a.objectClass("Vehicle"), a.attributes("fuel"));
        a.rti.unpublishInteractionClass(a.interaction("Message"));
        a.rti.unsubscribeObjectClass(a.objectClass("Vehicle"));
        a.rti.unsubscribeObjectClassAttributes(a.objectClass("Vehicle"), a.attributes("fuel"));
        a.rti.unsubscribeInteractionClass(a.interaction("Message"));
        a.update(a.register("Vehicle"), "still published", "position");
    }

    @Scenario
    static void subscribingAddsAttributesAndUnsubscribingTakesThemAway(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel", "signal");
        Federate b = s.join("b").subscribe("Vehicle", "position").subscribe("Vehicle", "fuel");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        a.update(object, "two", "position", "fuel", "signal");
        b.reflects(object, "two", "position", "fuel");
        b.rti.unsubscribeObjectClassAttributes(b.objectClass("Vehicle"), b.attributes("position"));
        a.update(object, "one", "position", "fuel");
        b.reflects(object, "one", "fuel");
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        a.update(object, "none", "position", "fuel");
        a.register("Vehicle");
        b.getsNo(REFLECT);
        b.hasNo(DISCOVER);
        b.hasNo(REMOVE);
        equal(
                b.objectClass("Vehicle"),
                b.rti.getKnownObjectClassHandle(object),
                "the class of an object that stays known");
    }

    @Scenario
    static void anInteractionArrivesOnlyWhileItIsSubscribed(Stage s) throws Exception {
        Federate a = s.join("a").publish("Message");
        Federate b = s.join("b");
        a.send("Message", "early");
        b.getsNo(RECEIVE);
        b.subscribe("Message");
        a.send("Message", "in time");
        b.next(RECEIVE).with("in time");
        b.rti.unsubscribeInteractionClass(b.interaction("Message"));
        a.send("Message", "late");
        b.getsNo(RECEIVE);
    }

    @Scenario
    static void aPassiveSubscriberGetsDataButCausesNoAdvisory(Stage s) throws Exception {
        Federate a = advised(s).publish("Vehicle", "position").publish("Message");
        Federate b = s.join("b");
        b.rti.subscribeObjectClassAttributesPassively(b.objectClass("Vehicle"), b.attributes("position"));
        b.rti.subscribeInteractionClassPassively(b.interaction("Message"));
        ObjectInstanceHandle object = a.register("Vehicle", b);
        a.update(object, "update", "position");
        a.send("Message", "message");
        b.reflects(object, "update", "position");
        b.receives("Message", "message");
        a.getsNo(START);
        a.hasNo(ON, a.interaction("Message"));
    }

    @Scenario
    static void registrationIsAdvisedWhileAnotherFederateSubscribesActively(Stage s) throws Exception {
        Federate a = advised(s).publish("Vehicle", "position").subscribe("Vehicle", "position");
        Federate b = s.join("b").subscribe("Vehicle", "fuel");
        a.getsNo(START);
        b.subscribe("Vehicle", "position");
        a.gets(START, a.objectClass("Vehicle"));
        Federate c = s.join("c").subscribe("Vehicle", "position");
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        a.getsNo(STOP);
        a.hasNo(START);
        c.rti.subscribeObjectClassAttributesPassively(c.objectClass("Vehicle"), c.attributes("position"));
        a.gets(STOP, a.objectClass("Vehicle"));
    }

    @Scenario
    static void interactionsAreAdvisedWhileAnotherFederateSubscribesActively(Stage s) throws Exception {
        Federate a = advised(s).publish("Message");
        InteractionClassHandle message = a.interaction("Message");
        Federate b = s.join("b").subscribe("Message");
        a.gets(ON, message);
        b.rti.subscribeInteractionClassPassively(b.interaction("Message"));
        a.gets(OFF, message);
        b.subscribe("Message");
        a.gets(ON, message);
        b.rti.unsubscribeInteractionClass(b.interaction("Message"));
        a.gets(OFF, message);
    }

    @Scenario
    static void aSubscriberOfAParentClassCausesAdvisoriesUntilItResigns(Stage s) throws Exception {
        Federate a = advised(s);
        Federate b = s.join("b").subscribe("Vehicle", "position").subscribe("Message");
        a.publish(CAR, "position").publish(URGENT);
        a.gets(START, a.objectClass(CAR));
        a.gets(ON, a.interaction(URGENT));
        b.resign();
        a.gets(STOP, a.objectClass(CAR));
        a.gets(OFF, a.interaction(URGENT));
    }

    @Scenario
    static void relevanceAdvisoriesStopWhenTheirSwitchesAreOff(Stage s) throws Exception {
        Federate a = advised(s);
        a.rti.disableObjectClassRelevanceAdvisorySwitch();
        a.rti.disableInteractionRelevanceAdvisorySwitch();
        a.publish("Vehicle", "position").publish("Message");
        s.join("b").subscribe("Vehicle", "position").subscribe("Message");
        a.getsNo(START);
        a.hasNo(ON);
    }

    private static Federate advised(Stage s) throws Exception {
        Federate a = s.join("a");
        tolerate(ObjectClassRelevanceAdvisorySwitchIsOn.class, a.rti::enableObjectClassRelevanceAdvisorySwitch);
        tolerate(InteractionRelevanceAdvisorySwitchIsOn.class, a.rti::enableInteractionRelevanceAdvisorySwitch);
        return a;
    }
}
