package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Api.HLA_2025;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Fom.CAR;
import static org.ordo.conformance.Fom.PRIVILEGE;
import static org.ordo.conformance.Fom.URGENT;
import static org.ordo.conformance.scenarios.Modern.DIRECTED;

import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.exceptions.AttributeNotDefined;
import hla.rti1516_2025.exceptions.InteractionClassNotDefined;
import hla.rti1516_2025.exceptions.InteractionClassNotPublished;
import hla.rti1516_2025.exceptions.InvalidFOM;
import hla.rti1516_2025.exceptions.InvalidMIM;
import hla.rti1516_2025.time.HLAfloat64TimeFactory;
import java.util.List;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Mim;
import org.ordo.conformance.Stage;

/** What Ordo promises of HLA 4's services, where another RTI may choose otherwise. */
final class OrdoHla4 {
    private OrdoHla4() {}

    @Scenario(only = HLA_2025)
    static void aDirectedInteractionIsPromotedAndItsDeclarationsHoldForSubclasses(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Modern owner = scene.owner();
        Modern sender = scene.sender().directs(URGENT);
        owner.federate.publish(CAR, "wheels");
        sender.federate.subscribe(CAR, "wheels");
        ObjectInstanceHandle car = owner.register(CAR, sender);

        sender.direct(URGENT, car, "promoted", "text", "level");
        owner.receives("Message", car, "promoted", "text");
        owner.takesItsOwn(URGENT);
        sender.direct(URGENT, car, "whole", "text", "level");
        owner.receives(URGENT, car, "whole", "text", "level");
    }

    @Scenario(only = HLA_2025)
    static void subscribingAgainChangesTheKindOfADirectedSubscription(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Modern watcher = scene.bystander(s, "watcher").takesItsOwn("Message").takesAll("Message");

        scene.send("watched");
        watcher.receives("Message", scene.object(), "watched", "text");
        watcher.takesItsOwn("Message");
        scene.send("unwatched");
        watcher.federate.getsNo(DIRECTED);
    }

    @Scenario(only = HLA_2025)
    static void aClassThatTheFomDoesNotDirectIsRefusedWithTheRestOfItsSet(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Modern owner = scene.owner();

        refuses(InteractionClassNotDefined.class, () -> owner.directs("Message", "Gossip"));
        refuses(
                InteractionClassNotDefined.class,
                () -> owner.rti.subscribeObjectClassDirectedInteractions(
                        owner.objectClass("Building"), owner.interactions("Message")));
        refuses(InteractionClassNotPublished.class, () -> owner.direct("Message", scene.object(), ""));
    }

    @Scenario(only = HLA_2025)
    static void aDirectedInteractionTakesThePublishersOrderAndTransportation(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Modern sender = scene.sender();
        sender.federate.regulate(1);

        sender.rti.changeInteractionOrderType(sender.interaction("Event"), OrderType.RECEIVE);
        check(!sender.directAt(scene.object(), "", 5).retractionHandleIsValid, "it is sent in receive order");
        sender.rti.requestInteractionTransportationTypeChange(sender.interaction("Message"), sender.bestEffort());
        sender.federate.gets("confirmInteractionTransportationTypeChange");
        Federate asker = scene.owner().federate;
        asker.rti.queryInteractionTransportationType(sender.federate.handle(), asker.interaction("Message"));
        asker.gets("reportInteractionTransportationType").with(asker.bestEffort());
        s.eventually(() -> {
            scene.send("changed");
            check(asker.holds(DIRECTED, "changed", sender.bestEffort()), "it comes best effort");
        });
    }

    @Scenario(only = HLA_2025)
    static void aQueuedDirectedInteractionGoesToTheOwnerAtItsSendWhileThatSubscribes(Stage s) throws Exception {
        DirectedInteractions.Scene scene = DirectedInteractions.Scene.on(s);
        Modern owner = scene.owner();
        Modern sender = scene.sender();
        sender.federate.regulate(1);
        owner.federate.constrain();
        sender.directAt(scene.object(), "kept", 2);
        sender.directAt(scene.object(), "dropped", 4);
        sender.federate.advance(20);

        owner.federate.divest(owner.old(scene.object()), "position", "fuel", "damage", PRIVILEGE);
        owner.rti.nextMessageRequest(owner.time(10));
        owner.receives("Event", scene.object(), "kept", "cause");
        owner.federate.granted(2);
        owner.rti.unsubscribeObjectClassDirectedInteractions(owner.vehicle());
        owner.rti.nextMessageRequest(owner.time(10));
        owner.federate.granted(10);
        owner.federate.hasNo(DIRECTED);
    }

    @Scenario(only = HLA_2025)
    static void aDefaultThatNamesAnUndefinedAttributeChangesNone(Stage s) throws Exception {
        Modern a = Modern.driver(s, "a");
        a.federate.regulate(1);

        refuses(
                AttributeNotDefined.class,
                () -> a.rti.changeDefaultAttributeOrderType(
                        a.vehicle(), a.attributes("damage", "wheels"), OrderType.RECEIVE));

        check(
                a.federate.updateAt(a.federate.register("Vehicle"), "", 5).retractionHandleIsValid,
                "the order is still TimeStamp");
    }

    @Scenario(only = HLA_2025)
    static void wellFormedXmlThatIsNoObjectModelIsInvalid(Stage s) throws Exception {
        RTIambassador rti = s.connect("a").rti2025();
        String name = s.anotherFederation();
        String time = HLAfloat64TimeFactory.NAME;
        String invalid = s.path(Modern.module(
                "Twice", Fom.objects(Fom.objectClass("Boat", Fom.attribute("keel"), Fom.attribute("keel")))));
        String[] invalids = {invalid};
        String[] valids = {s.path(Fom.kit())};
        String mim = s.path(Mim.module());
        s.create();

        List<Checks.Action> calls = List.of(
                () -> rti.createFederationExecution(name, invalid),
                () -> rti.createFederationExecution(name, invalid, time),
                () -> rti.createFederationExecution(name, invalids),
                () -> rti.createFederationExecution(name, invalids, time),
                () -> rti.createFederationExecutionWithMIM(name, invalids, mim),
                () -> rti.createFederationExecutionWithMIM(name, invalids, mim, time),
                () -> rti.joinFederationExecution("type", s.federation(), invalids),
                () -> rti.joinFederationExecution("a", "type", s.federation(), invalids));
        calls.forEach(call -> refuses(InvalidFOM.class, call));
        refuses(InvalidMIM.class, () -> rti.createFederationExecutionWithMIM(name, valids, invalid));
        refuses(InvalidMIM.class, () -> rti.createFederationExecutionWithMIM(name, valids, invalid, time));
    }
}
