package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.CONFIRM;
import static org.ordo.conformance.Federate.DISCOVER;
import static org.ordo.conformance.Federate.OFFERED;
import static org.ordo.conformance.Federate.REFLECT;
import static org.ordo.conformance.Federate.RELEASE;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Federate.UNAVAILABLE;
import static org.ordo.conformance.Fom.PRIVILEGE;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Checks;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Stage;

/** The ways in which an attribute changes its owner. */
final class Transfers {
    private static final int SWAPS = 1000;

    private Transfers() {}

    @Scenario
    static void aRegistrarOwnsWhatItPublishesAndTheDeletePrivilege(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.ownedBy(r.a(), "position");
        r.ownedBy(r.a(), PRIVILEGE);
        r.unowned(r.a(), "dust");
        r.a().publish("Vehicle", "dust");
        r.unowned(r.a(), "dust");
    }

    @Scenario
    static void attributesOfTheMomAreOwnedByTheRti(Stage s) throws Exception {
        Manager m = new Manager(s);
        ObjectInstanceHandle federation = m.federationObject();
        AttributeHandle name = m.attribute(Manager.FEDERATION, "HLAfederationName");
        m.federate.rti.queryAttributeOwnership(federation, name);
        m.federate.gets("attributeIsOwnedByRTI").with(federation, name);
    }

    @Scenario
    static void anUnconditionalDivestitureHoldsAtOnceAndIsOfferedToPublishers(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate onlooker = s.join("onlooker").subscribe("Vehicle", "position");
        onlooker.gets(DISCOVER, r.object());
        r.a().divest(r.object(), "position");
        refuses(AttributeNotOwned.class, () -> r.a().update(r.object(), "divested", "position"));
        r.b().hears(OFFERED, r.object(), "position");
        r.unowned(r.b(), "position");
        r.ownedBy(r.a(), "fuel");
        onlooker.getsNo(OFFERED);
        r.b().acquire(r.object(), "position");
        r.acquired("position");
    }

    @Scenario
    static void anUnownedAttributeIsOfferedToFederatesThatBecomeEligibleLater(Stage s) throws Exception {
        offeredLater(s, true);
    }

    @Scenario
    static void aNegotiatedOfferReachesFederatesThatBecomeEligibleLater(Stage s) throws Exception {
        offeredLater(s, false);
    }

    private static void offeredLater(Stage s, boolean unconditionally) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        Federate publishesLate = s.join("publishesLate").subscribe("Vehicle", "fuel");
        ObjectInstanceHandle object = a.register("Vehicle", publishesLate);
        if (unconditionally) {
            a.divest(object, "position");
        } else {
            a.offer(object, "position");
        }
        Federate discoversLate = s.join("discoversLate").publish("Vehicle", "position");
        discoversLate.getsNo(OFFERED);
        publishesLate.publish("Vehicle", "position").hears(OFFERED, object, "position");
        discoversLate.subscribe("Vehicle", "fuel").next(DISCOVER, OFFERED).with(discoversLate.objectClass("Vehicle"));
        discoversLate.hears(OFFERED, object, "position");
    }

    @Scenario
    static void afterANegotiatedOfferTheOwnerStaysOwnerUntilItConfirms(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        r.a().update(r.object(), "last", "position");
        r.ownedBy(r.a(), "position");
        r.b().hasNo(ACQUIRED);
        r.confirm("position");
        r.b().next(REFLECT, ACQUIRED).with("last");
        r.acquired("position").with("confirmed");
        r.b().update(r.object(), "first", "position");
        r.a().reflects(r.object(), "first", "position");
    }

    @Scenario
    static void anOfferOfAWantedAttributeNeedsOnlyConfirmation(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.wanted("position");
        r.a().offer(r.object(), "position");
        r.a().hears(CONFIRM, r.object(), "position");
        r.confirm("position");
        r.acquired("position");
    }

    @Scenario
    static void anOfferCanBeTakenUpAttributeByAttribute(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.a().offer(r.object(), "position", "fuel");
        r.b().hears(OFFERED, r.object(), "position", "fuel");
        r.b().rti.attributeOwnershipAcquisitionIfAvailable(r.object(), r.b().attributes("fuel"));
        r.a().hears(CONFIRM, r.object(), "fuel");
        r.confirm("fuel");
        r.acquired("fuel");
        r.ownedBy(r.a(), "position");
        refuses(AttributeAlreadyBeingDivested.class, () -> r.a().offer(r.object(), "position"));
    }

    @Scenario
    static void aRequestForAnOwnedAttributeAsksTheOwnerAndWaits(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.wanted("position", "fuel");
        r.ownedBy(r.a(), "position");
        r.b().getsNo(ACQUIRED);
        r.a().divest(r.object(), "position", "fuel");
        r.acquired("position", "fuel");
    }

    @Scenario
    static void divestitureIfWantedGivesUpOnlyWhatIsWanted(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        AttributeHandleSet both = r.a().attributes("position", "fuel");
        equal(
                Set.of(),
                r.a().rti.attributeOwnershipDivestitureIfWanted(r.object(), both),
                "what is divested while nothing is wanted");
        r.wanted("fuel");
        equal(
                r.a().attributes("fuel"),
                r.a().rti.attributeOwnershipDivestitureIfWanted(r.object(), both),
                "what is divested");
        r.acquired("fuel");
        r.ownedBy(r.a(), "position");
    }

    @Scenario
    static void acquisitionIfAvailableTakesTheUnownedAndNeverAsksAnOwner(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.a().divest(r.object(), "fuel");
        r.b().rti.attributeOwnershipAcquisitionIfAvailable(r.object(), r.b().attributes("position", "fuel"));
        r.b().hears(UNAVAILABLE, r.object(), "position");
        r.acquired("fuel");
        r.a().getsNo(RELEASE);
        r.a().divest(r.object(), "position");
        r.b().getsNo(ACQUIRED);
    }

    @Scenario
    static void aDeniedReleaseEndsEveryRequest(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate c = r.third();
        r.wanted("position");
        c.acquire(r.object(), "position");
        s.fence();
        r.a().rti.attributeOwnershipReleaseDenied(r.object(), r.a().attributes("position"));
        r.b().hears(UNAVAILABLE, r.object(), "position");
        c.hears(UNAVAILABLE, r.object(), "position");
        r.ownedBy(r.a(), "position");
        r.a().divest(r.object(), "position");
        r.unowned(r.a(), "position");
    }

    @Scenario
    static void ofTwoAcquirersOneWinsAndIsThenAskedByTheOther(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate c = r.third();
        r.wanted("position");
        c.acquire(r.object(), "position");
        r.a().divest(r.object(), "position");
        s.fence();
        check(r.b().holds(ACQUIRED) != c.holds(ACQUIRED), "exactly one acquirer is notified");
        Federate winner = c.holds(ACQUIRED) ? c : r.b();
        Federate loser = c.holds(ACQUIRED) ? r.b() : c;
        winner.hears(RELEASE, r.object(), "position");
        winner.divest(r.object(), "position");
        loser.hears(ACQUIRED, r.object(), "position");
    }

    @Scenario
    static void theDeletePrivilegeMovesLikeAnyAttribute(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed(PRIVILEGE);
        refuses(DeletePrivilegeNotHeld.class, () -> r.b().delete(r.object()));
        r.confirm(PRIVILEGE);
        r.acquired(PRIVILEGE);
        refuses(DeletePrivilegeNotHeld.class, () -> r.a().delete(r.object()));
        r.b().delete(r.object());
        r.a().gets(REMOVE, r.object());
    }

    @Scenario
    static void aNewOwnerStartsWithTheOrderAndTransportationOfTheFom(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate a = r.a();
        a.rti.changeAttributeOrderType(r.object(), a.attributes("damage"), OrderType.RECEIVE);
        a.rti.requestAttributeTransportationTypeChange(r.object(), a.attributes("damage"), a.bestEffort());
        a.gets("confirmAttributeTransportationTypeChange");
        r.b().takeFrom(a, r.object(), "damage");
        r.b().regulate(1).updateAt(r.object(), "fresh", 5);
        a.reflects(r.object(), "fresh", "damage").with(OrderType.TIMESTAMP, a.reliable());
    }

    @Scenario
    static void acquiringNeedsPublication(Stage s) throws Exception {
        Federate a = s.join("a").publish("Vehicle", "position", "fuel");
        Federate b = s.join("b").subscribe("Vehicle", "position");
        ObjectInstanceHandle object = a.register("Vehicle", b);
        List<Checks.Action> requests = List.of(
                () -> b.acquire(object, "position"),
                () -> b.rti.attributeOwnershipAcquisitionIfAvailable(object, b.attributes("position")));
        requests.forEach(
                request -> refusesAny(List.of(ObjectClassNotPublished.class, AttributeNotPublished.class), request));
        b.publish("Vehicle", "fuel");
        requests.forEach(request -> refuses(AttributeNotPublished.class, request));
        a.getsNo(RELEASE);
    }

    @Scenario
    static void stepsOfATransferAreRefusedOutOfTurn(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        ObjectInstanceHandle object = r.object();
        AttributeHandleSet position = r.a().attributes("position");
        refuses(AttributeDivestitureWasNotRequested.class, () -> r.confirm("position"));
        refuses(
                AttributeDivestitureWasNotRequested.class,
                () -> r.a().rti.cancelNegotiatedAttributeOwnershipDivestiture(object, position));
        refuses(
                AttributeAcquisitionWasNotRequested.class,
                () -> r.b().rti.cancelAttributeOwnershipAcquisition(object, position));
        r.wanted("position");
        refuses(
                AttributeAlreadyBeingAcquired.class,
                () -> r.b().rti.attributeOwnershipAcquisitionIfAvailable(object, position));
        refuses(OwnershipAcquisitionPending.class, () -> r.b().rti.localDeleteObjectInstance(object));
        r.a().divest(object, "position");
        r.acquired("position");
        refuses(AttributeAlreadyOwned.class, () -> r.b().rti.cancelAttributeOwnershipAcquisition(object, position));
    }

    @Scenario
    static void aRefusedOwnershipCallChangesNoneOfItsAttributes(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        refuses(AttributeNotOwned.class, () -> r.a().divest(r.object(), "position", "dust"));
        refuses(AttributeNotOwned.class, () -> r.a().offer(r.object(), "position", "dust"));
        refuses(AttributeNotPublished.class, () -> r.b().acquire(r.object(), "position", "dust"));
        r.ownedBy(r.a(), "position");
        r.a().getsNo(RELEASE);
        r.b().hasNo(OFFERED);
    }

    @Scenario
    static void twoFederatesSwapAnAttributeAThousandTimesWithNeverTwoOwners(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Federate owner = r.a();
        Federate other = r.b();
        other.acquire(r.object(), "position");
        for (int i = 0; i < SWAPS; i++) {
            owner.gets(RELEASE, r.object());
            AttributeHandleSet position = owner.attributes("position");
            equal(
                    position,
                    owner.rti.attributeOwnershipDivestitureIfWanted(r.object(), position),
                    "what is divested in swap " + i);
            owner.acquire(r.object(), "position");
            other.gets(ACQUIRED, r.object());
            check(
                    other.owns(r.object(), "position") && !owner.owns(r.object(), "position"),
                    "one owner after swap " + i);
            Federate former = owner;
            owner = other;
            other = former;
        }
    }
}
