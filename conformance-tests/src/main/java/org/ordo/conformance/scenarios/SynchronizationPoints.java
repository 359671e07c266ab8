package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.bytes;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.tolerate;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** Synchronization points. */
final class SynchronizationPoints {
    private static final String ANNOUNCE = "announceSynchronizationPoint";
    private static final String SYNCHRONIZED = "federationSynchronized";
    private static final String REFUSED = "synchronizationPointRegistrationFailed";

    private SynchronizationPoints() {}

    /** The first federate registers a point for the whole federation, and all the given ones hear of it. */
    static void announce(String label, Federate... members) throws Exception {
        members[0].rti.registerFederationSynchronizationPoint(label, bytes("tag"));
        announced(label, members);
    }

    private static void announced(String label, Federate... members) throws Exception {
        members[0].gets("synchronizationPointRegistrationSucceeded", label);
        for (Federate member : members) {
            member.gets(ANNOUNCE, label).with(label, "tag");
        }
    }

    private static void achieve(String label, Federate... members) throws Exception {
        for (Federate member : members) {
            member.rti.synchronizationPointAchieved(label);
        }
        for (Federate member : members) {
            equal(Set.of(), member.gets(SYNCHRONIZED, label).set(), "the federates that failed");
        }
    }

    @Scenario
    static void aPointIsReachedOnlyWhenAllHaveAchievedIt(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        announce("ready", a, b);
        a.rti.synchronizationPointAchieved("ready");
        a.getsNo(SYNCHRONIZED);
        achieve("ready", b);
        a.gets(SYNCHRONIZED, "ready");
    }

    @Scenario
    static void aLabelIsTakenUntilItsPointIsReached(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        announce("ready", a, b);
        b.rti.registerFederationSynchronizationPoint("ready", bytes("tag"));
        b.gets(REFUSED, "ready").with(SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
        a.getsNo(ANNOUNCE);
        achieve("ready", a, b);
        announce("ready", b, a);
    }

    @Scenario
    static void aPointForSomeFederatesLeavesTheOthersOut(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        Federate c = s.join("c");
        a.rti.registerFederationSynchronizationPoint("pair", bytes("tag"), a.federates(a.handle(), b.handle()));
        announced("pair", a, b);
        Federate late = s.join("late");
        refuses(SynchronizationPointLabelNotAnnounced.class, () -> c.rti.synchronizationPointAchieved("pair"));
        achieve("pair", a, b);
        c.getsNo(ANNOUNCE);
        c.hasNo(SYNCHRONIZED);
        late.hasNo(ANNOUNCE);
    }

    @Scenario
    static void anEmptySynchronizationSetMeansEveryFederate(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        a.rti.registerFederationSynchronizationPoint("all", bytes("tag"), a.federates());
        announced("all", a, b);
    }

    @Scenario
    static void aLateJoinerIsToldOfAnOpenPointAndIsWaitedFor(Stage s) throws Exception {
        Federate a = s.join("a");
        announce("ready", a);
        Federate late = s.join("late");
        late.gets(ANNOUNCE, "ready", "tag");
        a.rti.synchronizationPointAchieved("ready");
        a.getsNo(SYNCHRONIZED);
        achieve("ready", late);
        a.gets(SYNCHRONIZED, "ready");
    }

    @Scenario
    static void aPointIsReachedWhenTheLastAwaitedFederateResigns(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        announce("ready", a, b);
        a.rti.synchronizationPointAchieved("ready");
        b.resign();
        a.gets(SYNCHRONIZED, "ready");
    }

    @Scenario
    static void federatesThatFailToSynchronizeAreNamed(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        announce("ready", a, b);
        a.rti.synchronizationPointAchieved("ready", true);
        b.rti.synchronizationPointAchieved("ready", false);
        for (Federate member : List.of(a, b)) {
            equal(Set.of(b.handle()), member.gets(SYNCHRONIZED).set(), "the federates that failed");
        }
    }

    @Scenario
    static void aPointThatWasNotAnnouncedCannotBeAchieved(Stage s) throws Exception {
        Federate a = s.join("a");
        refuses(SynchronizationPointLabelNotAnnounced.class, () -> a.rti.synchronizationPointAchieved("unknown"));
        refuses(SynchronizationPointLabelNotAnnounced.class, () -> a.rti.synchronizationPointAchieved("unknown", true));
    }

    @Scenario
    static void aSynchronizationSetWithAResignedFederateFails(Stage s) throws Exception {
        Federate a = s.join("a");
        Federate b = s.join("b");
        FederateHandleSet both = a.federates(a.handle(), b.handle());
        b.resign();
        if (tolerate(
                InvalidFederateHandle.class,
                () -> a.rti.registerFederationSynchronizationPoint("gone", bytes("tag"), both))) {
            a.gets(REFUSED, "gone").with(SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED);
        }
        a.getsNo(ANNOUNCE);
    }
}
