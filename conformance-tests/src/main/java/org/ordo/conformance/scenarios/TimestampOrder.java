package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.RECEIVE;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.PRIVILEGE;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Which messages travel in timestamp order, and their retraction. */
final class TimestampOrder {
    private TimestampOrder() {}

    /** Sends one kind of message with an order type, and with a time unless that is null. */
    private interface Sender {
        @Nullable
        MessageRetractionReturn send(
                Federate a, ObjectInstanceHandle object, OrderType order, @Nullable HLAfloat64Time time)
                throws Exception;
    }

    @Scenario
    static void anInteractionIsTimestampOrderedInOneOfSixteenCasesAndAlwaysKeepsItsTime(Stage s) throws Exception {
        sixteenCases(s, RECEIVE, (a, object, order, time) -> {
            a.rti.changeInteractionOrderType(a.interaction("Event"), order);
            if (time != null) {
                return a.sendAt("case", time.getValue());
            }
            a.send("Event", "case");
            return null;
        });
    }

    @Scenario
    static void anUpdateIsTimestampOrderedInOneOfSixteenCasesAndAlwaysKeepsItsTime(Stage s) throws Exception {
        sixteenCases(s, REFLECT, (a, object, order, time) -> {
            a.rti.changeAttributeOrderType(object, a.attributes("damage"), order);
            if (time != null) {
                return a.updateAt(object, "case", time.getValue());
            }
            a.update(object, "case", "damage");
            return null;
        });
    }

    @Scenario
    static void aDeletionIsTimestampOrderedInOneOfSixteenCasesAndAlwaysKeepsItsTime(Stage s) throws Exception {
        sixteenCases(s, REMOVE, (a, object, order, time) -> {
            a.rti.changeAttributeOrderType(object, a.attributes(PRIVILEGE), order);
            if (time != null) {
                return a.rti.deleteObjectInstance(object, bytes("case"), time);
            }
            a.delete(object);
            return null;
        });
    }

    private static void sixteenCases(Stage s, String callback, Sender sender) throws Exception {
        Federate a = s.join("a").publish("Event").publish("Vehicle", "damage");
        Federate free = s.join("free").subscribe("Event").subscribe("Vehicle", "damage");
        Federate bound = s.join("bound")
                .subscribe("Event")
                .subscribe("Vehicle", "damage")
                .constrain();
        bound.rti.enableAsynchronousDelivery();
        for (int i = 0; i < 8; i++) {
            boolean regulates = i >= 4;
            OrderType order = i % 2 == 0 ? OrderType.RECEIVE : OrderType.TIMESTAMP;
            HLAfloat64Time time = i % 4 >= 2 ? a.time(10 + i) : null;
            if (i == 4) {
                a.regulate(1);
            }
            MessageRetractionReturn sent = sender.send(a, a.register("Vehicle", free, bound), order, time);
            boolean ordered = regulates && order == OrderType.TIMESTAMP && time != null;
            equal(ordered, sent != null && sent.retractionHandleIsValid, "whether the sender gets a retraction handle");
            arrived(free.gets(callback), time, ordered, false);
            if (ordered) {
                bound.getsNo(callback);
                a.advance(30);
                bound.request(20);
            }
            Callback delivery = arrived(bound.gets(callback), time, ordered, ordered);
            if (ordered) {
                delivery.with(handle(sent));
            }
        }
    }

    static MessageRetractionHandle handle(@Nullable MessageRetractionReturn sent) {
        return present(sent != null && sent.retractionHandleIsValid ? sent.handle : null, "the retraction handle");
    }

    private static Callback arrived(
            Callback delivery, @Nullable HLAfloat64Time time, boolean sentOrdered, boolean receivedOrdered) {
        OrderType sent = sentOrdered ? OrderType.TIMESTAMP : OrderType.RECEIVE;
        OrderType received = receivedOrdered ? OrderType.TIMESTAMP : OrderType.RECEIVE;
        equal(
                time == null ? null : time.getValue(),
                delivery.has(LogicalTime.class) ? delivery.time() : null,
                "the time in " + delivery);
        equal(
                time == null ? List.of(sent) : List.of(sent, received),
                delivery.all(OrderType.class),
                "the sent and received order");
        check(sentOrdered || !delivery.has(MessageRetractionHandle.class), "no retraction handle in " + delivery);
        return delivery;
    }

    @Scenario
    static void eachAttributeOfAnUpdateKeepsItsOwnOrderType(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a().regulate(1);
        r.b().constrain().request(3);
        a.rti.updateAttributeValues(r.object(), a.values("position", "damage"), bytes("mixed"), a.time(5));
        r.b().reflects(r.object(), "mixed", "position").with(OrderType.RECEIVE, 5, OrderType.RECEIVE);
        a.advance(10);
        r.b().granted(3);
        r.b().request(5);
        r.b().reflects(r.object(), "mixed", "damage").with(OrderType.TIMESTAMP, 5, OrderType.TIMESTAMP);
    }

    @Scenario
    static void aTimestampedDeletionLeavesTheInstanceKnownUntilItsTime(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a().regulate(1);
        Federate c = r.b().constrain();
        a.updateAt(r.object(), "before", 4);
        a.updateAt(r.object(), "after", 9);
        a.rti.changeAttributeOrderType(r.object(), a.attributes(PRIVILEGE), OrderType.TIMESTAMP);
        a.rti.deleteObjectInstance(r.object(), bytes("deleted"), a.time(6));
        a.advance(20);
        c.advance(5, "before");
        equal(c.objectClass("Vehicle"), c.rti.getKnownObjectClassHandle(r.object()), "the class at 5");
        c.advance(10, "deleted");
        refuses(ObjectInstanceNotKnown.class, () -> c.rti.getKnownObjectClassHandle(r.object()));
    }

    @Scenario
    static void retractingAQueuedMessageRemovesIt(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a().publish("Event").regulate(1);
        Federate c = r.b().subscribe("Event").constrain();
        a.rti.changeAttributeOrderType(r.object(), a.attributes(PRIVILEGE), OrderType.TIMESTAMP);
        a.sendAt("kept", 8);
        a.rti.retract(handle(a.sendAt("interaction", 5)));
        a.rti.retract(handle(a.updateAt(r.object(), "update", 6)));
        a.rti.retract(handle(a.rti.deleteObjectInstance(r.object(), bytes("deletion"), a.time(7))));
        a.advance(20);
        c.rti.nextMessageRequest(c.time(10));
        c.granted(8, "kept");
        c.hasNo("requestRetraction");
        a.updateAt(r.object(), "alive", 21);
        a.advance(30);
        c.advance(25, "alive");
    }

    @Scenario
    static void retractingADeliveredMessageAsksItsReceiversToUndoIt(Stage s) throws Exception {
        Federate r = TimeAdvances.regulator(s, "r");
        Federate optimist = TimeAdvances.constrained(s, "optimist");
        Federate free = s.join("free").subscribe("Event");
        Federate deaf = s.join("deaf");
        MessageRetractionHandle handle = handle(r.sendAt("regretted", 5));
        s.fence();
        optimist.rti.flushQueueRequest(optimist.time(10));
        optimist.gets(RECEIVE, "regretted").with(handle);
        optimist.gets(GRANT);
        free.gets(RECEIVE, "regretted");
        r.rti.retract(handle);
        optimist.request(3);
        optimist.gets("requestRetraction").with(handle);
        free.gets("requestRetraction").with(handle);
        deaf.getsNo("requestRetraction");
    }

    @Scenario
    static void onlyItsRegulatingSenderCanRetractAMessageAndOnlyInTime(Stage s) throws Exception {
        Federate r = TimeAdvances.regulator(s, "r");
        Federate other = TimeAdvances.regulator(s, "other");
        MessageRetractionHandle near = handle(r.sendAt("near", 5));
        MessageRetractionHandle far = handle(r.sendAt("far", 50));
        refuses(InvalidMessageRetractionHandle.class, () -> other.rti.retract(far));
        r.advance(4.5);
        refuses(MessageCanNoLongerBeRetracted.class, () -> r.rti.retract(near));
        r.rti.disableTimeRegulation();
        refuses(TimeRegulationIsNotEnabled.class, () -> r.rti.retract(far));
    }
}
