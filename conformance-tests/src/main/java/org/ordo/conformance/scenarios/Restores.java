package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.RELEASE;
import static org.ordo.conformance.Federate.REMOVE;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordo.conformance.Callback;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Restoring a federation. */
final class Restores {
    private Restores() {}

    /** The first federate requests a restore, and all are told to restore. Gives what each was told. */
    static List<Callback> begin(String label, Federate... members) throws Exception {
        members[0].rti.requestFederationRestore(label);
        equal(
                "requestFederationRestoreSucceeded",
                members[0]
                        .next("requestFederationRestoreSucceeded", "requestFederationRestoreFailed")
                        .with(label)
                        .name(),
                "the answer");
        List<Callback> told = new ArrayList<>();
        for (Federate member : members) {
            equal(
                    "federationRestoreBegun",
                    member.next("federationRestoreBegun", "initiateFederateRestore")
                            .name(),
                    "the first callback of a restore");
            told.add(member.gets("initiateFederateRestore", label));
        }
        return told;
    }

    static void finish(Federate... members) throws Exception {
        for (Federate member : members) {
            member.rti.federateRestoreComplete();
        }
        for (Federate member : members) {
            member.gets("federationRestored");
        }
    }

    static void restore(String label, Federate... members) throws Exception {
        begin(label, members);
        finish(members);
    }

    /** All resign, and the federation is destroyed and created anew. */
    static void startOver(Stage s, Federate... members) throws Exception {
        for (Federate member : members) {
            member.resign();
        }
        members[0].rti.destroyFederationExecution(s.federation());
        s.create();
    }

    private static void status(Stage s, Federate asker, RestoreStatus... expected) throws Exception {
        s.eventually(() -> {
            asker.rti.queryFederationRestoreStatus();
            FederateRestoreStatus[] response =
                    asker.gets("federationRestoreStatusResponse").get(FederateRestoreStatus[].class);
            equal(
                    List.of(expected),
                    Stream.of(response).map(entry -> entry.status).sorted().toList(),
                    "the restore status");
        });
    }

    @Scenario
    static void aRestoreEndsWhenAllHaveRestoredAndItsStatusTellsHowFarEachIs(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        FederateHandle saved = b.handle();
        Saves.save("plain", a, b);
        status(s, a, RestoreStatus.NO_RESTORE_IN_PROGRESS, RestoreStatus.NO_RESTORE_IN_PROGRESS);
        begin("plain", a, b).get(1).with("plain", "b", saved);
        status(s, b, RestoreStatus.FEDERATE_RESTORING, RestoreStatus.FEDERATE_RESTORING);
        a.rti.federateRestoreComplete();
        status(s, a, RestoreStatus.FEDERATE_RESTORING, RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE);
        a.hasNo("federationRestored");
        finish(b);
        a.gets("federationRestored");
        status(s, b, RestoreStatus.NO_RESTORE_IN_PROGRESS, RestoreStatus.NO_RESTORE_IN_PROGRESS);
    }

    @Scenario
    static void aRestoreNeedsAKnownLabelAndTheSavedMembership(Stage s) throws Exception {
        Federate a = s.join("a");
        a.rti.requestFederationRestore("unknown");
        a.gets("requestFederationRestoreFailed", "unknown");
        Saves.save("alone", a);
        Federate b = s.join("b");
        a.rti.requestFederationRestore("alone");
        a.gets("requestFederationRestoreFailed", "alone");
        b.getsNo("federationRestoreBegun");
        b.resign();
        restore("alone", a);
    }

    @Scenario
    static void aFailingMemberFailsTheRestore(Stage s) throws Exception {
        failsFor(
                s,
                RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE,
                b -> b.rti::federateRestoreNotComplete);
    }

    @Scenario
    static void aResignationFailsTheRestore(Stage s) throws Exception {
        failsFor(s, RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE, b -> b::resign);
    }

    @Scenario
    static void aRestoreCanBeAborted(Stage s) throws Exception {
        failsFor(s, RestoreFailureReason.RESTORE_ABORTED, b -> b.rti::abortFederationRestore);
    }

    private static void failsFor(Stage s, RestoreFailureReason reason, Function<Federate, Checks.Action> cause)
            throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        Saves.save("failing", a, b);
        begin("failing", a, b);
        a.rti.federateRestoreComplete();
        cause.apply(b).run();
        a.gets("federationNotRestored").with(reason);
        if (reason != RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE) {
            b.gets("federationNotRestored").with(reason);
        }
        a.getsNo("federationRestored");
    }

    @Scenario
    static void theStepsOfARestoreAreRefusedOutOfTurn(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(RestoreNotRequested.class, a.rti::federateRestoreComplete);
        refuses(RestoreNotRequested.class, a.rti::federateRestoreNotComplete);
        refuses(RestoreNotInProgress.class, a.rti::abortFederationRestore);
    }

    @Scenario
    static void aRestoreBringsBackObjectsNamesDeclarationsAndOpenPoints(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position").reserve("kept");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle old = a.register("Vehicle", b);
        SynchronizationPoints.announce("open", a, b);
        a.rti.synchronizationPointAchieved("open");
        Saves.save("rich", a, b);
        ObjectInstanceHandle young = a.register("Vehicle", b);
        a.delete(old);
        b.gets(REMOVE, old);
        a.rti.releaseObjectInstanceName("kept");
        a.publish("Message").rti.unpublishObjectClass(a.objectClass("Vehicle"));
        restore("rich", a, b);
        refuses(ObjectInstanceNotKnown.class, () -> b.rti.getKnownObjectClassHandle(young));
        refuses(InteractionClassNotPublished.class, () -> a.send("Message", "unpublished"));
        a.update(old, "back", "position");
        b.reflects(old, "back", "position");
        b.gets(DISCOVER, a.rti.registerObjectInstance(a.objectClass("Vehicle"), "kept"), "kept");
        b.rti.synchronizationPointAchieved("open");
        a.gets("federationSynchronized", "open");
    }

    @Scenario
    static void aRestoreBringsBackATransferUnderWay(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.b().acquire(r.object(), "position");
        r.a().hears(RELEASE, r.object(), "position");
        Saves.save("pending", r.a(), r.b());
        r.a().divest(r.object(), "position");
        r.acquired("position");
        restore("pending", r.a(), r.b());
        r.ownedBy(r.a(), "position");
        r.a().divest(r.object(), "position");
        r.acquired("position");
    }

    @Scenario
    static void aRestoreBringsBackTimeOwnersRegionsAndAQueuedMessage(Stage s) throws Exception {
        saveRunOnAndRestore(s, false);
    }

    @Scenario
    static void aSaveRestoresIntoNewFederatesOfANewFederation(Stage s) throws Exception {
        saveRunOnAndRestore(s, true);
    }

    private static void saveRunOnAndRestore(Stage s, boolean anew) throws Exception {
        Rivals rivals = Rivals.on(s);
        ObjectInstanceHandle object = rivals.object();
        Federate a = rivals.a().publish("Event");
        Federate b = rivals.b();
        b.takeFrom(a, object, "fuel");
        RegionHandle region = b.region("X", 10, 20);
        b.rti.subscribeInteractionClassWithRegions(b.interaction("Event"), b.regions(region));
        a.regulate(1).advance(10);
        b.constrain().advance(10);
        a.sendAt("queued", 15);
        // A constrained federate is told to save only while it advances.
        b.request(12);
        Saves.save("at ten", a, b);
        a.advance(30);
        b.granted(12);
        b.advance(20, "queued");
        a.takeFrom(b, object, "fuel");
        b.move(region, "X", 50, 60);
        b.rti.unsubscribeObjectClass(b.objectClass("Vehicle"));
        if (anew) {
            startOver(s, a, b);
            b = s.join("b");
            a = s.join("a");
        }
        restore("at ten", a, b);
        equal(List.of(10.0, 10.0, 1.0), List.of(a.now(), b.now(), a.lookahead()), "the times and the lookahead");
        new Rivals(s, a, b, object).ownedBy(b, "fuel");
        equal(10L, b.rti.getRangeBounds(region, b.dimension("X")).lower, "the region's lower bound");
        a.update(object, "subscribed", "position");
        b.reflects(object, "subscribed", "position");
        a.rti.sendInteractionWithRegions(
                a.interaction("Event"), a.parameters(), a.regions(a.region("X", 50, 60)), bytes("outside"), a.time(16));
        a.advance(30);
        b.granted(12);
        b.advance(20, "queued");
    }
}
