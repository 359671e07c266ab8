package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Fom.PRIVILEGE;
import static org.ordo.conformance.scenarios.Modern.DIRECTED;

import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.InteractionClassHandleSet;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.exceptions.InteractionClassNotDefined;
import hla.rti1516_2025.exceptions.InteractionClassNotPublished;
import hla.rti1516_2025.exceptions.InteractionParameterNotDefined;
import hla.rti1516_2025.exceptions.InvalidLogicalTime;
import hla.rti1516_2025.exceptions.ObjectClassNotDefined;
import hla.rti1516_2025.exceptions.ObjectInstanceNotKnown;
import java.util.List;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** HLA 4's interactions that are directed at an object instance. */
final class DirectedInteractions {
    private DirectedInteractions() {}

    /** The owner of a vehicle, which takes what is directed at its own, and a sender that knows the vehicle. */
    record Scene(Modern owner, Modern sender, ObjectInstanceHandle object) {
        static Scene on(Stage s) throws Exception {
            Modern.createWithDirectedInteractions(s);
            Modern owner = Modern.driver(s, "owner").takesItsOwn("Message", "Event");
            Modern sender = Modern.driver(s, "sender").directs("Message", "Event");
            return new Scene(owner, sender, owner.register("Vehicle", sender));
        }

        /** One more federate that knows the vehicle. */
        Modern bystander(Stage s, String name) throws Exception {
            Modern bystander = Modern.driver(s, name);
            bystander.federate.gets(DISCOVER, object);
            return bystander;
        }

        void send(String tag) throws Exception {
            sender.direct("Message", object, tag, "text");
        }
    }

    private interface Declaration {
        void of(ObjectClassHandle objectClass, InteractionClassHandleSet classes) throws Exception;
    }

    @Scenario(only = HLA_2025)
    static void aDirectedInteractionReachesOwnersAndUniversalSubscribersThatKnowTheInstance(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern universal = scene.bystander(s, "universal").takesAll("Message");
        Modern byOwnership = scene.bystander(s, "byOwnership").takesItsOwn("Message");
        Modern stranger = new Modern(s.join("stranger")).takesAll("Message");
        scene.sender().takesAll("Message");

        scene.send("order");

        Federate sender = scene.sender().federate;
        scene.owner()
                .receives("Message", scene.object(), "order", "text")
                .with(
                        sender.in2025(TransportationTypeHandle.class, sender.reliable()),
                        sender.in2025(FederateHandle.class, sender.handle()));
        universal.receives("Message", scene.object(), "order", "text");
        s.fence();
        for (Modern other : List.of(byOwnership, stranger, scene.sender(), scene.owner())) {
            other.federate.hasNo(DIRECTED);
        }
    }

    @Scenario(only = HLA_2025)
    static void directedInteractionsFollowOwnership(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern owner = scene.owner();
        Modern heir = scene.bystander(s, "heir").takesItsOwn("Message");

        heir.federate.takeFrom(owner.federate, heir.old(scene.object()), "fuel");
        scene.send("to both");
        owner.receives("Message", scene.object(), "to both", "text");
        heir.receives("Message", scene.object(), "to both", "text");

        owner.federate.divest(owner.old(scene.object()), "position", "damage", PRIVILEGE);
        s.fence();
        scene.send("to the heir");
        heir.receives("Message", scene.object(), "to the heir", "text");
        owner.federate.getsNo(DIRECTED);
    }

    @Scenario(only = HLA_2025)
    static void directedAndPlainInteractionsOfOneClassStayApart(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Federate listener = scene.bystander(s, "listener").federate.subscribe("Message");
        Federate sender = scene.sender().federate;

        refuses(hla.rti1516e.exceptions.InteractionClassNotPublished.class, () -> sender.send("Message", "plain"));
        sender.publish("Message").send("Message", "plain");
        scene.send("directed");

        listener.receives("Message", "plain");
        scene.owner().receives("Message", scene.object(), "directed", "text");
        listener.getsNo(DIRECTED);
        listener.hasNo(RECEIVE);
        scene.owner().federate.hasNo(RECEIVE);
    }

    @Scenario(only = HLA_2025)
    static void unsubscribingEndsTheNamedDirectedInteractionsOrAll(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern owner = scene.owner();

        owner.rti.unsubscribeObjectClassDirectedInteractions(owner.vehicle(), owner.interactions("Message"));
        scene.send("unwanted");
        scene.sender().direct("Event", scene.object(), "wanted");
        owner.receives("Event", scene.object(), "wanted");

        owner.rti.unsubscribeObjectClassDirectedInteractions(owner.vehicle());
        scene.sender().direct("Event", scene.object(), "no longer wanted");
        owner.federate.getsNo(DIRECTED);
    }

    @Scenario(only = HLA_2025)
    static void unpublishingEndsTheNamedDirectedInteractionsOrAll(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern sender = scene.sender();

        sender.rti.unpublishObjectClassDirectedInteractions(sender.vehicle(), sender.interactions("Message"));
        refuses(InteractionClassNotPublished.class, () -> scene.send("unpublished"));
        sender.direct("Event", scene.object(), "published");
        scene.owner().receives("Event", scene.object(), "published");

        sender.rti.unpublishObjectClassDirectedInteractions(sender.vehicle());
        refuses(InteractionClassNotPublished.class, () -> sender.directAt(scene.object(), "unpublished", 1));
    }

    @Scenario(only = HLA_2025)
    static void directedInteractionsComeInTimestampOrderUnlessRetracted(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern owner = scene.owner();
        Modern sender = scene.sender();
        sender.federate.regulate(1);
        owner.federate.constrain();

        MessageRetractionHandle last = sender.retractable(scene.object(), "at 7", 7);
        sender.rti.retract(sender.retractable(scene.object(), "at 5", 5));
        sender.directAt(scene.object(), "at 3", 3);
        sender.federate.advance(10);
        owner.federate.request(9);

        owner.federate.next(DIRECTED, GRANT).in2025().with("at 3", 3, OrderType.TIMESTAMP, OrderType.TIMESTAMP);
        owner.federate.next(DIRECTED, GRANT).in2025().with(scene.object(), "at 7", 7, last);
        equal(GRANT, owner.federate.next(DIRECTED, GRANT).name(), "what follows");
    }

    @Scenario(only = HLA_2025)
    static void theRetractionOfADeliveredDirectedInteractionIsRequested(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern sender = scene.sender();
        sender.federate.regulate(1);

        MessageRetractionHandle handle = sender.retractable(scene.object(), "early", 5);
        scene.owner()
                .receives("Event", scene.object(), "early", "cause")
                .with(5, OrderType.TIMESTAMP, OrderType.RECEIVE);
        sender.rti.retract(handle);

        scene.owner().federate.gets("requestRetraction", handle);
    }

    @Scenario(only = HLA_2025)
    static void directedDeclarationsRefuseWrongArguments(Stage s) throws Exception {
        Modern.createWithDirectedInteractions(s);
        Modern a = Modern.driver(s, "a");
        Strangers strangers = new Strangers(s);
        ObjectClassHandle noClass = a.federate.in2025(ObjectClassHandle.class, strangers.objectClass());
        InteractionClassHandleSet noInteraction = a.interactions();
        noInteraction.add(a.federate.in2025(InteractionClassHandle.class, strangers.interaction()));

        for (Declaration declaration : List.<Declaration>of(
                a.rti::publishObjectClassDirectedInteractions,
                a.rti::unpublishObjectClassDirectedInteractions,
                a.rti::subscribeObjectClassDirectedInteractions,
                a.rti::subscribeObjectClassDirectedInteractionsUniversally,
                a.rti::unsubscribeObjectClassDirectedInteractions)) {
            refuses(ObjectClassNotDefined.class, () -> declaration.of(noClass, a.interactions("Message")));
            refuses(InteractionClassNotDefined.class, () -> declaration.of(a.vehicle(), noInteraction));
        }
        refuses(ObjectClassNotDefined.class, () -> a.rti.unpublishObjectClassDirectedInteractions(noClass));
        refuses(ObjectClassNotDefined.class, () -> a.rti.unsubscribeObjectClassDirectedInteractions(noClass));
    }

    @Scenario(only = HLA_2025)
    static void sendingADirectedInteractionRefusesWrongArguments(Stage s) throws Exception {
        Scene scene = Scene.on(s);
        Modern a = scene.sender();
        ObjectInstanceHandle object = scene.object();
        a.federate.regulate(2);
        InteractionClassHandle strange =
                a.federate.in2025(InteractionClassHandle.class, new Strangers(s).interaction());
        scene.owner().federate.publish("Building", "height");
        ObjectInstanceHandle unknown = scene.owner().register("Building");
        InteractionClassHandle event = a.interaction("Event");

        refuses(
                InteractionClassNotDefined.class,
                () -> a.rti.sendDirectedInteraction(strange, object, a.parameters(), bytes("")));
        refuses(
                InteractionClassNotDefined.class,
                () -> a.rti.sendDirectedInteraction(strange, object, a.parameters(), bytes(""), a.time(5)));
        refuses(InteractionParameterNotDefined.class, () -> a.direct("Message", object, "", "level"));
        refuses(
                InteractionParameterNotDefined.class,
                () -> a.rti.sendDirectedInteraction(event, object, a.parameters("level"), bytes(""), a.time(5)));
        refuses(ObjectInstanceNotKnown.class, () -> a.direct("Message", unknown, ""));
        refuses(ObjectInstanceNotKnown.class, () -> a.directAt(unknown, "", 5));
        refuses(InvalidLogicalTime.class, () -> a.directAt(object, "", 1));
        scene.owner().federate.getsNo(DIRECTED);
    }
}
