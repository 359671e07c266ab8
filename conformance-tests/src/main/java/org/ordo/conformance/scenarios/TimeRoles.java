package org.ordo.conformance.scenarios;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.present;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.RECEIVE;

import hla.rti1516e.OrderType;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Regulation, constraint, lookahead and the time queries. */
final class TimeRoles {
    private TimeRoles() {}

    private static @Nullable Double value(TimeQueryReturn answer) {
        return answer.timeIsValid ? ((HLAfloat64Time) present(answer.time, "the time")).getValue() : null;
    }

    private static void bounds(Stage s, Federate c, @Nullable Double galt, @Nullable Double lits) throws Exception {
        s.eventually(() -> equal(galt, value(c.rti.queryGALT()), "GALT"));
        s.eventually(() -> equal(lits, value(c.rti.queryLITS()), "LITS"));
    }

    private static List<Checks.Action> advanceRequests(Federate a, double time) throws Exception {
        HLAfloat64Time t = a.time(time);
        return List.of(
                () -> a.rti.timeAdvanceRequest(t),
                () -> a.rti.timeAdvanceRequestAvailable(t),
                () -> a.rti.nextMessageRequest(t),
                () -> a.rti.nextMessageRequestAvailable(t),
                () -> a.rti.flushQueueRequest(t));
    }

    @Scenario
    static void regulationIsPendingThenEnabledThenDisabled(Stage s) throws Exception {
        Federate a = s.join("a", HLA_EVOKED);
        Checks.Action enable = () -> a.rti.enableTimeRegulation(a.interval(2));
        enable.run();
        refuses(RequestForTimeRegulationPending.class, enable);
        advanceRequests(a, 5).forEach(request -> refuses(RequestForTimeRegulationPending.class, request));
        a.gets("timeRegulationEnabled").with(0);
        refuses(TimeRegulationAlreadyEnabled.class, enable);
        equal(2.0, a.lookahead(), "the lookahead");
        a.rti.disableTimeRegulation();
        refuses(TimeRegulationIsNotEnabled.class, a.rti::disableTimeRegulation);
        refuses(TimeRegulationIsNotEnabled.class, a::lookahead);
        refuses(TimeRegulationIsNotEnabled.class, () -> a.rti.modifyLookahead(a.interval(1)));
    }

    @Scenario
    static void constraintIsPendingThenEnabledThenDisabled(Stage s) throws Exception {
        Federate a = s.join("a", HLA_EVOKED);
        a.rti.enableTimeConstrained();
        refuses(RequestForTimeConstrainedPending.class, a.rti::enableTimeConstrained);
        advanceRequests(a, 5).forEach(request -> refuses(RequestForTimeConstrainedPending.class, request));
        a.gets("timeConstrainedEnabled").with(0);
        refuses(TimeConstrainedAlreadyEnabled.class, a.rti::enableTimeConstrained);
        a.rti.disableTimeConstrained();
        refuses(TimeConstrainedIsNotEnabled.class, a.rti::disableTimeConstrained);
    }

    @Scenario
    static void anAdvancingFederateCanNeitherAskAgainNorChangeItsRoles(Stage s) throws Exception {
        Federate plain = s.join("plain", HLA_EVOKED);
        Federate r = s.join("r", HLA_EVOKED).regulate(1);
        plain.request(5);
        advanceRequests(plain, 6).forEach(request -> refuses(InTimeAdvancingState.class, request));
        refuses(InTimeAdvancingState.class, () -> plain.rti.enableTimeRegulation(plain.interval(1)));
        refuses(InTimeAdvancingState.class, plain.rti::enableTimeConstrained);
        equal(0.0, plain.now(), "the time before the grant");
        r.request(5);
        refuses(InTimeAdvancingState.class, () -> r.rti.modifyLookahead(r.interval(2)));
        plain.granted(5);
        equal(5.0, plain.now(), "the time after the grant");
    }

    @Scenario
    static void timeCannotGoBackButMayStandStill(Stage s) throws Exception {
        Federate a = s.join("a");
        a.advance(5);
        advanceRequests(a, 4).forEach(request -> refuses(LogicalTimeAlreadyPassed.class, request));
        for (Checks.Action request : advanceRequests(a, 5)) {
            request.run();
            a.granted(5);
        }
    }

    @Scenario
    static void constraintIsConfirmedOnlyWhenNothingCanComeInThePastOfTheFederate(Stage s) throws Exception {
        Federate r = s.join("r").regulate(1);
        Federate c = s.join("c");
        c.advance(50);
        c.rti.enableTimeConstrained();
        r.advance(48);
        c.getsNo("timeConstrainedEnabled");
        r.advance(60);
        check(c.gets("timeConstrainedEnabled").time() >= 50, "the federate's time does not go back");
    }

    @Scenario
    static void aLateRegulatorStartsWhereItPutsNothingInThePastOfAConstrainedFederate(Stage s) throws Exception {
        s.join("c").constrain().advance(50);
        Federate late = s.join("late").publish("Event");
        late.rti.enableTimeRegulation(late.interval(5));
        double start = late.gets("timeRegulationEnabled").time();
        check(start + 5 >= 50, "time and lookahead reach 50, but the time is " + start);
        equal(start, late.now(), "the regulator's time");
        refuses(InvalidLogicalTime.class, () -> late.sendAt("past", 49));
    }

    @Scenario
    static void aRegulatorThatStopsOrResignsHoldsNobodyBack(Stage s) throws Exception {
        Federate stopping = s.join("stopping").regulate(1);
        Federate leaving = s.join("leaving").publish("Event").regulate(15);
        Federate c = s.join("c").subscribe("Event").constrain();
        c.request(10);
        stopping.rti.disableTimeRegulation();
        c.granted(10);
        c.request(20);
        leaving.sendAt("legacy", 18);
        leaving.resign();
        c.granted(20, "legacy");
    }

    @Scenario
    static void disablingConstraintDeliversQueuedMessagesInReceiveOrder(Stage s) throws Exception {
        Federate r = s.join("r").publish("Event").regulate(1);
        Federate c = s.join("c").subscribe("Event").constrain();
        r.sendAt("queued", 5);
        c.getsNo(RECEIVE);
        c.rti.disableTimeConstrained();
        equal(
                List.of(OrderType.TIMESTAMP, OrderType.RECEIVE),
                c.gets(RECEIVE, "queued").all(OrderType.class),
                "the sent and received order");
        c.advance(100);
    }

    @Scenario
    static void galtAndLitsFollowTheRegulatorsAndTheQueue(Stage s) throws Exception {
        Federate c = s.join("c").subscribe("Event").constrain();
        bounds(s, c, null, null);
        Federate r = s.join("r").publish("Event").regulate(2);
        bounds(s, c, 2.0, 2.0);
        r.sendAt("queued", 3);
        r.advance(10);
        bounds(s, c, 12.0, 3.0);
        r.rti.disableTimeRegulation();
        bounds(s, c, null, 3.0);
    }

    @Scenario
    static void aLongerLookaheadHoldsAtOnce(Stage s) throws Exception {
        Federate r = s.join("r").publish("Event").regulate(1);
        Federate c = s.join("c").constrain();
        c.request(5);
        r.rti.modifyLookahead(r.interval(10));
        equal(10.0, r.lookahead(), "the lookahead");
        refuses(InvalidLogicalTime.class, () -> r.sendAt("soon", 9));
        c.granted(5);
    }

    @Scenario
    static void aShorterLookaheadTakesEffectOnlyAsTimeAdvances(Stage s) throws Exception {
        Federate r = s.join("r").publish("Event").regulate(10);
        r.rti.modifyLookahead(r.interval(2));
        equal(10.0, r.lookahead(), "the lookahead at 0");
        refuses(InvalidLogicalTime.class, () -> r.sendAt("soon", 9));
        r.advance(4);
        equal(6.0, r.lookahead(), "the lookahead at 4");
        refuses(InvalidLogicalTime.class, () -> r.sendAt("soon", 9));
        r.sendAt("promised", 10);
        r.advance(20);
        equal(2.0, r.lookahead(), "the lookahead at 20");
        r.sendAt("short", 22);
    }

    @Scenario
    static void lookaheadZeroAllowsThePresentOnlyAfterAnAvailableGrant(Stage s) throws Exception {
        Federate r = s.join("r").publish("Event").regulate(0);
        Federate c = s.join("c").subscribe("Event").constrain();
        equal(0.0, r.lookahead(), "the lookahead");
        r.rti.timeAdvanceRequestAvailable(r.time(5));
        r.granted(5);
        c.request(5);
        c.getsNo(GRANT);
        r.sendAt("now", 5);
        r.advance(5);
        refuses(InvalidLogicalTime.class, () -> r.sendAt("too late", 5));
        c.granted(5, "now");
    }

    @Scenario
    static void federatesThatJoinAndEnableTimeRolesAtOnceAllReachTheEnd(Stage s) throws Exception {
        s.create();
        List<Checks.Action> lives = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Federate a = s.connect("member" + i, HLA_IMMEDIATE);
            boolean regulatesFirst = i % 2 == 0;
            lives.add(() -> {
                a.join();
                if (regulatesFirst) {
                    a.regulate(1).constrain();
                } else {
                    a.constrain().regulate(1);
                }
                for (int step = 0; step < 20; step++) {
                    a.advance(Math.floor(a.now()) + 1);
                }
                a.resign();
            });
        }
        s.concurrently(lives);
    }
}
