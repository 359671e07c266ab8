package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Checks.tolerate;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.List;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** The MOM's service interactions, by which a manager acts in another federate's name. */
final class MomServices {
    private static final String CLASS = "HLAobjectClass";
    private static final String INSTANCE = "HLAobjectInstance";
    private static final String ATTRIBUTES = "HLAattributeList";
    private static final String INTERACTION = "HLAinteractionClass";

    private MomServices() {}

    private static void act(Manager m, Federate member, String service, Object... parameters) throws Exception {
        m.tell(member, "HLAservice.HLA" + service, parameters);
    }

    @Scenario
    static void aManagerResignsAFederate(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        int deleteObjectInstances = m.enumerator("HLAresignAction", "DeleteObjectInstances");
        act(m, r.a(), "resignFederationExecution", "HLAresignAction", deleteObjectInstances);
        r.b().gets(REMOVE, r.object());
        s.eventually(() -> refusesAny(List.of(FederateNotExecutionMember.class, NotConnected.class), r.a()::now));
    }

    @Scenario
    static void aManagerAchievesASynchronizationPoint(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        SynchronizationPoints.announce("ready", m.federate, a);
        m.federate.rti.synchronizationPointAchieved("ready");
        act(m, a, "synchronizationPointAchieved", "HLAlabel", "ready");
        a.gets("federationSynchronized", "ready");
    }

    @Scenario
    static void managedStepsOfSaveAndRestoreAreReportedWhenOutOfTurn(Stage s) throws Exception {
        Manager m = new Manager(s).listen(MomAdjustments.MOM_EXCEPTION);
        Federate a = s.join("a");
        act(m, a, "federateSaveBegun");
        act(m, a, "federateSaveComplete", "HLAsuccessIndicator", true);
        act(m, a, "federateRestoreComplete", "HLAsuccessIndicator", true);
        for (int i = 0; i < 3; i++) {
            Manager.has(m.report(a.handle(), MomAdjustments.MOM_EXCEPTION), "HLAparameterError", "HLAfalse");
        }
    }

    /** A manager can send only until it has itself been told to save or restore, and an RTI may stop it sooner. */
    @Scenario
    static void aManagerThatMayStillSendSavesAndRestoresForAFederate(Stage s) throws Exception {
        Manager m = new Manager(s, s.join("manager", HLA_EVOKED));
        Federate a = s.join("a");
        for (String step : List.of("SaveBegun", "SaveComplete", "RestoreComplete")) {
            m.federate.publish(Manager.FEDERATE + ".HLAservice.HLAfederate" + step);
        }
        m.federate.pause();
        Saves.begin("managed", a);
        if (!tolerate(SaveInProgress.class, () -> act(m, a, "federateSaveBegun"))) {
            a.rti.federateSaveBegun();
        }
        if (!tolerate(SaveInProgress.class, () -> act(m, a, "federateSaveComplete", "HLAsuccessIndicator", true))) {
            s.eventually(a.rti::federateSaveComplete);
        }
        m.federate.resume();
        m.federate.gets(Saves.INITIATE);
        Saves.finish(m.federate);
        a.gets("federationSaved");
        m.federate.pause();
        Restores.begin("managed", a);
        if (!tolerate(
                RestoreInProgress.class, () -> act(m, a, "federateRestoreComplete", "HLAsuccessIndicator", true))) {
            a.rti.federateRestoreComplete();
        }
        m.federate.resume();
        m.federate.gets("initiateFederateRestore");
        Restores.finish(m.federate);
        a.gets("federationRestored");
    }

    @Scenario
    static void aManagerPublishesAndUnpublishes(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        act(
                m,
                a,
                "publishObjectClassAttributes",
                CLASS,
                a.objectClass("Vehicle"),
                ATTRIBUTES,
                a.attributes("position", "fuel"));
        act(m, a, "publishInteractionClass", INTERACTION, a.interaction("Message"));
        s.eventually(() -> a.send("Message", "published"));
        ObjectInstanceHandle object = a.register("Vehicle");
        a.update(object, "published", "position", "fuel");
        act(m, a, "unpublishObjectClassAttributes", CLASS, a.objectClass("Vehicle"), ATTRIBUTES, a.attributes("fuel"));
        act(m, a, "unpublishInteractionClass", INTERACTION, a.interaction("Message"));
        s.eventually(() -> refuses(InteractionClassNotPublished.class, () -> a.send("Message", "unpublished")));
        s.eventually(() -> refuses(AttributeNotOwned.class, () -> a.update(object, "unpublished", "fuel")));
        a.update(object, "kept", "position");
    }

    @Scenario
    static void aManagerSubscribesAndUnsubscribes(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = m.federate.publish("Vehicle", "position").publish("Message");
        Federate b = s.join("b");
        ObjectInstanceHandle object = a.register("Vehicle");
        act(m, b, "subscribeInteractionClass", INTERACTION, b.interaction("Message"), "HLAactive", true);
        act(
                m,
                b,
                "subscribeObjectClassAttributes",
                CLASS,
                b.objectClass("Vehicle"),
                ATTRIBUTES,
                b.attributes("position"),
                "HLAactive",
                true);
        b.gets(DISCOVER, object);
        a.send("Message", "subscribed");
        b.receives("Message", "subscribed");
        act(m, b, "unsubscribeInteractionClass", INTERACTION, b.interaction("Message"));
        act(
                m,
                b,
                "unsubscribeObjectClassAttributes",
                CLASS,
                b.objectClass("Vehicle"),
                ATTRIBUTES,
                b.attributes("position"));
        s.eventually(() -> {
            a.send("Message", "unsubscribed");
            a.update(object, "unsubscribed", "position");
            s.fence();
            equal(0, b.takeAll(RECEIVE).size() + b.takeAll(REFLECT).size(), "the number of deliveries");
        });
    }

    @Scenario
    static void aManagerDeletesLocallyAndForAll(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        Federate c = r.third();
        c.rti.unsubscribeObjectClass(c.objectClass("Vehicle"));
        act(m, c, "localDeleteObjectInstance", INSTANCE, r.object());
        s.eventually(() -> refuses(ObjectInstanceNotKnown.class, () -> c.rti.getObjectInstanceName(r.object())));
        act(
                m,
                r.a(),
                "deleteObjectInstance",
                INSTANCE,
                r.object(),
                "HLAtag",
                bytes("managed"),
                "HLAtimeStamp",
                r.a().time(5));
        r.b().gets(REMOVE, r.object()).with("managed", 5);
        s.eventually(() -> refuses(ObjectInstanceNotKnown.class, () -> r.a().update(r.object(), "gone", "position")));
    }

    @Scenario
    static void aManagerChangesTransportation(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        Federate a = r.a().publish("Gossip");
        r.b().subscribe("Gossip");
        act(
                m,
                a,
                "requestAttributeTransportationTypeChange",
                INSTANCE,
                r.object(),
                ATTRIBUTES,
                a.attributes("fuel"),
                "HLAtransportation",
                m.transportation("HLAbestEffort"));
        a.hears("confirmAttributeTransportationTypeChange", r.object(), "fuel").with(a.bestEffort());
        act(
                m,
                a,
                "requestInteractionTransportationTypeChange",
                INTERACTION,
                a.interaction("Gossip"),
                "HLAtransportation",
                m.transportation("HLAreliable"));
        a.gets("confirmInteractionTransportationTypeChange").with(a.interaction("Gossip"), a.reliable());
        a.send("Gossip", "changed");
        r.b().receives("Gossip", "changed").with(a.reliable());
    }

    @Scenario
    static void aManagerDivests(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        r.wanted("fuel");
        act(
                m,
                r.a(),
                "unconditionalAttributeOwnershipDivestiture",
                INSTANCE,
                r.object(),
                ATTRIBUTES,
                r.a().attributes("fuel"));
        r.b().hears(ACQUIRED, r.object(), "fuel");
        s.eventually(() -> r.ownedBy(r.b(), "fuel"));
    }

    @Scenario
    static void aManagerSetsTimeRolesAndLookahead(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate a = s.join("a");
        act(m, a, "enableTimeRegulation", "HLAlookahead", a.interval(2));
        a.gets("timeRegulationEnabled");
        equal(2.0, a.lookahead(), "the lookahead");
        act(m, a, "enableTimeConstrained");
        a.gets("timeConstrainedEnabled");
        act(m, a, "modifyLookahead", "HLAlookahead", a.interval(3));
        s.eventually(() -> equal(3.0, a.lookahead(), "the modified lookahead"));
        act(m, a, "disableTimeConstrained");
        act(m, a, "disableTimeRegulation");
        s.eventually(() -> refuses(TimeRegulationIsNotEnabled.class, a::lookahead));
        refuses(TimeConstrainedIsNotEnabled.class, a.rti::disableTimeConstrained);
    }

    @Scenario
    static void aManagerAdvancesTimeInEachOfTheFiveWays(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate r = TimeAdvances.regulator(s, "r");
        Federate c = TimeAdvances.constrained(s, "c");
        for (int time : List.of(1, 3, 5, 7, 90)) {
            r.sendAt("at " + time, time);
        }
        r.advance(49);
        act(m, c, "timeAdvanceRequest", "HLAtimeStamp", c.time(2));
        c.granted(2, "at 1");
        act(m, c, "nextMessageRequest", "HLAtimeStamp", c.time(40));
        c.granted(3, "at 3");
        act(m, c, "nextMessageRequestAvailable", "HLAtimeStamp", c.time(40));
        c.granted(5, "at 5");
        act(m, c, "timeAdvanceRequestAvailable", "HLAtimeStamp", c.time(50));
        c.granted(50, "at 7");
        act(m, c, "flushQueueRequest", "HLAtimeStamp", c.time(50));
        c.granted(50, "at 90");
        equal(50.0, c.now(), "the time");
    }

    @Scenario
    static void aManagerSwitchesAsynchronousDelivery(Stage s) throws Exception {
        Manager m = new Manager(s);
        Federate c = s.join("c").subscribe("Message").constrain();
        ObjectInstanceHandle object = m.objectOf(c);
        m.federate.publish("Message").send("Message", "held");
        act(m, c, "enableAsynchronousDelivery");
        c.receives("Message", "held");
        m.reflects(object, Manager.FEDERATE, "HLAasynchronousDelivery", "HLAtrue");
        act(m, c, "disableAsynchronousDelivery");
        m.reflects(object, Manager.FEDERATE, "HLAasynchronousDelivery", "HLAfalse");
        m.federate.send("Message", "held again");
        c.getsNo(RECEIVE);
    }

    @Scenario
    static void aManagerChangesOrderTypes(Stage s) throws Exception {
        Manager m = new Manager(s);
        Rivals r = Rivals.on(s);
        Federate a = r.a().publish("Event").regulate(1);
        int receive = m.enumerator("HLAorderType", "Receive");
        act(
                m,
                a,
                "changeAttributeOrderType",
                INSTANCE,
                r.object(),
                ATTRIBUTES,
                a.attributes("damage"),
                "HLAsendOrder",
                receive);
        act(m, a, "changeInteractionOrderType", INTERACTION, a.interaction("Event"), "HLAsendOrder", receive);
        s.eventually(() -> check(
                !a.updateAt(r.object(), "update", 5).retractionHandleIsValid, "the update is sent in receive order"));
        s.eventually(
                () -> check(!a.sendAt("event", 5).retractionHandleIsValid, "the interaction is sent in receive order"));
    }
}
