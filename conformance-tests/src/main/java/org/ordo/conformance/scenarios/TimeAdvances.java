package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.RECEIVE;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

/** The five ways to advance time. */
final class TimeAdvances {
    private TimeAdvances() {}

    static Federate regulator(Stage s, String name) throws Exception {
        return s.join(name).publish("Event").regulate(1);
    }

    static Federate constrained(Stage s, String name) throws Exception {
        return s.join(name).subscribe("Event").constrain();
    }

    @Scenario
    static void messagesOfTwoRegulatorsComeInTimestampOrderBeforeTheGrant(Stage s) throws Exception {
        Federate a = regulator(s, "a");
        Federate b = regulator(s, "b");
        Federate c = constrained(s, "c");
        c.request(10);
        a.sendAt("eight", 8);
        a.sendAt("eleven", 11);
        a.advance(20);
        c.getsNo(RECEIVE);
        b.sendAt("three", 3);
        b.advance(20);
        c.granted(10, "three", "eight");
        c.advance(11, "eleven");
    }

    @Scenario
    static void aPlainRequestWaitsUntilNothingCanComeAtItsTimeButAnAvailableOneDoesNot(Stage s) throws Exception {
        Federate r = regulator(s, "r");
        Federate plain = constrained(s, "plain");
        Federate available = constrained(s, "available");
        plain.request(5);
        available.rti.timeAdvanceRequestAvailable(available.time(5));
        r.sendAt("first", 5);
        r.advance(4);
        available.granted(5, "first");
        plain.getsNo(GRANT);
        r.sendAt("second", 5);
        r.advance(4.5);
        List<String> tags = new ArrayList<>();
        plain.untilGrant(tags).with(5);
        equal(Set.of("first", "second"), Set.copyOf(tags), "the messages at 5");
        available.advance(5, "second");
    }

    @Scenario
    static void aNextMessageRequestStopsAtTheNextTimestampWithAllItsMessages(Stage s) throws Exception {
        Federate r = regulator(s, "r");
        Federate c = constrained(s, "c");
        r.sendAt("seven", 7);
        r.sendAt("three", 3);
        r.sendAt("three", 3);
        r.advance(20);
        c.rti.nextMessageRequest(c.time(2));
        c.granted(2);
        c.rti.nextMessageRequest(c.time(10));
        c.granted(3, "three", "three");
        c.rti.nextMessageRequestAvailable(c.time(10));
        c.granted(7, "seven");
        c.rti.nextMessageRequestAvailable(c.time(10));
        c.granted(10);
    }

    @Scenario
    static void anAvailableNextMessageRequestIsGrantedWhileMoreMayComeAtItsTime(Stage s) throws Exception {
        Federate r = regulator(s, "r");
        Federate c = constrained(s, "c");
        r.sendAt("first", 5);
        r.advance(4);
        c.rti.nextMessageRequestAvailable(c.time(10));
        c.granted(5, "first");
        r.sendAt("second", 5);
        c.rti.nextMessageRequest(c.time(10));
        c.getsNo(GRANT);
        r.advance(6);
        c.granted(5, "second");
    }

    @Scenario
    static void aNextMessageRequestUpToTheFinalTimeIsNoPromise(Stage s) throws Exception {
        Federate r = s.join("r").publish("Vehicle", "damage").regulate(1);
        Federate c = regulator(s, "c").subscribe("Vehicle", "damage");
        ObjectInstanceHandle object = r.register("Vehicle", c);
        Federate observer = constrained(s, "observer");
        c.constrain().rti.nextMessageRequest(c.rti.getTimeFactory().makeFinal());
        observer.request(10);
        r.updateAt(object, "cause", 5);
        r.advance(100);
        c.granted(5, "cause");
        observer.getsNo(GRANT);
        c.sendAt("reply", 6);
        c.advance(50);
        observer.granted(10, "reply");
    }

    @Scenario
    static void eventDrivenFederatesThatWaitForEachOtherAreNotStuck(Stage s) throws Exception {
        Federate a = regulator(s, "a").subscribe("Event").constrain();
        Federate b = regulator(s, "b").subscribe("Event").constrain();
        a.sendAt("far", 40);
        a.rti.nextMessageRequest(a.time(60));
        b.rti.nextMessageRequest(b.time(60));
        b.granted(40, "far");
        b.sendAt("answer", 41);
        b.rti.nextMessageRequest(b.time(60));
        a.granted(41, "answer");
        a.rti.nextMessageRequest(a.time(60));
        a.granted(60);
        b.granted(60);
    }

    @Scenario
    static void aFlushDeliversEverythingAtOnceAndGrantsNoUnsafeTime(Stage s) throws Exception {
        Federate r = regulator(s, "r");
        Federate c = constrained(s, "c");
        r.sendAt("late", 50);
        r.sendAt("early", 5);
        s.fence();
        c.rti.flushQueueRequest(c.time(10));
        List<String> tags = new ArrayList<>();
        double granted = c.untilGrant(tags).time();
        equal(List.of("early", "late"), tags, "the flushed messages");
        check(granted <= 1, "a grant no later than GALT, not " + granted);
        r.advance(100);
        s.fence();
        c.rti.flushQueueRequest(c.time(10));
        c.granted(10);
        c.advance(60);
    }

    @Scenario
    static void aRegulatorCannotSendBelowItsRequestedTimePlusLookahead(Stage s) throws Exception {
        Federate holder = regulator(s, "holder");
        Federate r = regulator(s, "r").publish("Vehicle", "damage").constrain();
        ObjectInstanceHandle object = r.register("Vehicle");
        refuses(InvalidLogicalTime.class, () -> r.sendAt("within lookahead", 0.5));
        r.request(10);
        refuses(InvalidLogicalTime.class, () -> r.sendAt("soon", 10.5));
        refuses(InvalidLogicalTime.class, () -> r.updateAt(object, "soon", 10.5));
        refuses(InvalidLogicalTime.class, () -> r.rti.deleteObjectInstance(object, bytes("soon"), r.time(10.5)));
        r.updateAt(object, "legal", 11);
        holder.advance(20);
        r.granted(10);
    }

    @Scenario
    static void anUnconstrainedFederateIsGrantedWhatItAsks(Stage s) throws Exception {
        regulator(s, "r");
        Federate a = s.join("a");
        a.advance(100);
        a.rti.nextMessageRequest(a.time(200));
        a.granted(200);
    }

    @Scenario
    static void receiveOrderMessagesWaitForAnAdvanceUnlessDeliveryIsAsynchronous(Stage s) throws Exception {
        Federate r = regulator(s, "r").publish("Message");
        Federate c = s.join("c").subscribe("Message").constrain();
        refuses(AsynchronousDeliveryAlreadyDisabled.class, c.rti::disableAsynchronousDelivery);
        r.send("Message", "held");
        c.getsNo(RECEIVE);
        c.rti.enableAsynchronousDelivery();
        refuses(AsynchronousDeliveryAlreadyEnabled.class, c.rti::enableAsynchronousDelivery);
        c.receives("Message", "held");
        c.rti.disableAsynchronousDelivery();
        r.send("Message", "held again");
        c.getsNo(RECEIVE);
        c.request(10);
        c.receives("Message", "held again");
    }

    @Scenario
    static void integerTimeIsExactBeyondThePrecisionOfADouble(Stage s) throws Exception {
        long beyond = (1L << 53) + 1;
        Federate c = integerPair(s, beyond + 1);
        c.rti.timeAdvanceRequest(((HLAinteger64TimeFactory) c.rti.getTimeFactory()).makeTime(beyond));
        equal(beyond, c.gets(GRANT).get(HLAinteger64Time.class).getValue(), "the grant");
    }

    @Scenario
    static void aLookaheadAddedToTheFinalTimeDoesNotOverflow(Stage s) throws Exception {
        Federate c = integerPair(s, Long.MAX_VALUE);
        c.rti.timeAdvanceRequest(((HLAinteger64TimeFactory) c.rti.getTimeFactory()).makeTime(Long.MAX_VALUE - 1));
        c.gets(GRANT).with(Long.MAX_VALUE - 1);
    }

    /** Takes a regulator to an integer time, and gives a constrained federate at 0. */
    private static Federate integerPair(Stage s, long regulatorsTime) throws Exception {
        s.create(s.connect("creator"), HLAinteger64TimeFactory.NAME, Fom.kit());
        Federate r = s.join("r");
        Federate c = s.join("c").constrain();
        HLAinteger64TimeFactory times = (HLAinteger64TimeFactory) r.rti.getTimeFactory();
        r.rti.enableTimeRegulation(times.makeInterval(10));
        r.gets("timeRegulationEnabled");
        r.rti.timeAdvanceRequest(times.makeTime(regulatorsTime));
        r.gets(GRANT).with(regulatorsTime);
        return c;
    }
}
