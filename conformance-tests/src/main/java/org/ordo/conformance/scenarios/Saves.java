package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Federate.GRANT;
import static org.ordo.conformance.Federate.RECEIVE;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Saving a federation. */
final class Saves {
    static final String INITIATE = "initiateFederateSave";
    private static final String NOT_SAVED = "federationNotSaved";

    private Saves() {}

    /** The first federate requests a save, and all are told to save. */
    static void begin(String label, Federate... members) throws Exception {
        members[0].rti.requestFederationSave(label);
        for (Federate member : members) {
            member.gets(INITIATE, label);
        }
    }

    static void finish(Federate... members) throws Exception {
        for (Federate member : members) {
            complete(member);
        }
        for (Federate member : members) {
            member.gets("federationSaved");
        }
    }

    static void save(String label, Federate... members) throws Exception {
        begin(label, members);
        finish(members);
    }

    private static void complete(Federate member) throws Exception {
        member.rti.federateSaveBegun();
        member.rti.federateSaveComplete();
    }

    private static void status(Stage s, Federate asker, Map<FederateHandle, SaveStatus> expected) throws Exception {
        s.eventually(() -> {
            asker.rti.queryFederationSaveStatus();
            FederateHandleSaveStatusPair[] pairs =
                    asker.gets("federationSaveStatusResponse").get(FederateHandleSaveStatusPair[].class);
            equal(
                    expected,
                    Stream.of(pairs).collect(Collectors.toMap(pair -> pair.handle, pair -> pair.status)),
                    "the save status");
        });
    }

    @Scenario
    static void aSaveEndsWhenAllHaveSavedAndItsStatusTellsHowFarEachIs(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        FederateHandle first = a.handle();
        FederateHandle second = b.handle();
        Map<FederateHandle, SaveStatus> idle =
                Map.of(first, SaveStatus.NO_SAVE_IN_PROGRESS, second, SaveStatus.NO_SAVE_IN_PROGRESS);
        status(s, a, idle);
        begin("plain", a, b);
        a.rti.federateSaveBegun();
        status(s, b, Map.of(first, SaveStatus.FEDERATE_SAVING, second, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE));
        a.rti.federateSaveComplete();
        b.rti.federateSaveBegun();
        status(
                s,
                a,
                Map.of(first, SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE, second, SaveStatus.FEDERATE_SAVING));
        a.hasNo("federationSaved");
        b.rti.federateSaveComplete();
        a.gets("federationSaved");
        b.gets("federationSaved");
        status(s, b, idle);
        s.fence();
    }

    @Scenario
    static void aFailingMemberFailsTheSaveAndTheFederationRunsOn(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        begin("failing", a, b);
        complete(a);
        b.rti.federateSaveBegun();
        b.rti.federateSaveNotComplete();
        notSaved(s, SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE, a, b);
        a.rti.requestFederationRestore("failing");
        a.gets("requestFederationRestoreFailed", "failing");
    }

    @Scenario
    static void aResignationFailsTheSave(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        begin("deserted", a, b);
        complete(a);
        b.resign();
        notSaved(s, SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE, a);
    }

    @Scenario
    static void aSaveCanBeAbortedAndTriedAgain(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        begin("aborted", a, b);
        a.rti.federateSaveBegun();
        b.rti.abortFederationSave();
        notSaved(s, SaveFailureReason.SAVE_ABORTED, a, b);
        save("aborted", b, a);
    }

    private static void notSaved(Stage s, SaveFailureReason reason, Federate... members) throws Exception {
        for (Federate member : members) {
            member.gets(NOT_SAVED).with(reason);
        }
        s.fence();
        members[0].hasNo("federationSaved");
    }

    @Scenario
    static void theStepsOfASaveAreRefusedOutOfTurn(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(SaveNotInitiated.class, a.rti::federateSaveBegun);
        refuses(SaveNotInProgress.class, a.rti::abortFederationSave);
        refuses(FederateHasNotBegunSave.class, a.rti::federateSaveComplete);
        begin("orderly", a);
        refuses(FederateHasNotBegunSave.class, a.rti::federateSaveComplete);
        refuses(FederateHasNotBegunSave.class, a.rti::federateSaveNotComplete);
        finish(a);
    }

    @Scenario
    static void aTimedSaveComesAfterEarlierMessagesAndBeforeLaterOnes(Stage s) throws Exception {
        Federate r = s.join("r").publish("Event").regulate(1);
        Federate c = s.join("c").subscribe("Event").constrain();
        r.sendAt("after", 15);
        r.sendAt("before", 8);
        r.rti.requestFederationSave("timed", r.time(10));
        c.request(20);
        r.advance(5);
        c.getsNo(INITIATE);
        r.request(18);
        c.next(RECEIVE, INITIATE, GRANT).with("before");
        c.next(RECEIVE, INITIATE, GRANT).with("timed", 10);
        r.gets(INITIATE).with("timed", 10);
        c.hasNo(RECEIVE);
        finish(r, c);
        r.granted(18);
        r.advance(30);
        c.granted(20, "after");
    }

    @Scenario
    static void aTimedSaveWaitsForEveryConstrainedFederate(Stage s) throws Exception {
        Federate r = s.join("r").regulate(1);
        Federate fast = s.join("fast").constrain();
        Federate slow = s.join("slow").constrain();
        r.rti.requestFederationSave("timed", r.time(10));
        r.advance(30);
        slow.advance(9);
        r.getsNo(INITIATE);
        fast.request(12);
        slow.request(12);
        for (Federate member : List.of(r, fast, slow)) {
            member.gets(INITIATE).with("timed", 10);
        }
        fast.hasNo(GRANT);
        finish(r, fast, slow);
        fast.granted(12);
        slow.granted(12);
    }

    @Scenario
    static void aNewSaveRequestReplacesOneThatHasNotBegun(Stage s) throws Exception {
        Federate r = s.join("r").regulate(1);
        Federate c = s.join("c").constrain();
        r.rti.requestFederationSave("replaced", r.time(10));
        r.rti.requestFederationSave("kept", r.time(20));
        r.advance(30);
        c.advance(15);
        c.request(25);
        c.gets(INITIATE).with("kept", 20);
        r.gets(INITIATE).with("kept", 20);
        finish(r, c);
        c.granted(25);
    }

    @Scenario
    static void aSaveTimeThatCannotBeHonouredIsRefused(Stage s) throws Exception {
        Federate r = s.join("r").regulate(5);
        Federate c = s.join("c").constrain();
        r.advance(10);
        c.advance(14);
        List<Class<? extends Exception>> legal =
                List.of(LogicalTimeAlreadyPassed.class, FederateUnableToUseTime.class, InvalidLogicalTime.class);
        refusesAny(legal, () -> r.rti.requestFederationSave("past", r.time(5)));
        refusesAny(legal, () -> r.rti.requestFederationSave("within lookahead", r.time(12)));
        refusesAny(legal, () -> c.rti.requestFederationSave("past", c.time(13)));
        refusesAny(legal, () -> c.rti.requestFederationSave("not beyond the GALT", c.time(15)));
        r.getsNo(INITIATE);
    }
}
