package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.check;
import static org.ordo.conformance.Checks.equal;
import static org.ordo.conformance.Checks.refuses;
import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Federate.ACQUIRED;
import static org.ordo.conformance.Federate.CONFIRM;
import static org.ordo.conformance.Federate.OFFERED;
import static org.ordo.conformance.Federate.REMOVE;
import static org.ordo.conformance.Fom.PRIVILEGE;

import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.List;
import java.util.Set;
import org.ordo.conformance.Stage;

/** What cancelling, unpublishing, deleting and resigning do to ownership and to a transfer under way. */
final class InterruptedTransfers {
    private static final String CANCELLED = "confirmAttributeOwnershipAcquisitionCancellation";

    private InterruptedTransfers() {}

    private static void cancelRequest(Rivals r, String attribute) throws Exception {
        r.b().rti.cancelAttributeOwnershipAcquisition(r.object(), r.b().attributes(attribute));
        r.b().hears(CANCELLED, r.object(), attribute);
    }

    private static void nobodyWants(Rivals r, String attribute) throws Exception {
        equal(
                Set.of(),
                r.a().rti.attributeOwnershipDivestitureIfWanted(r.object(), r.a().attributes(attribute)),
                "what is wanted");
    }

    @Scenario
    static void aCancelledRequestIsConfirmedAndForgotten(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.wanted("position", "fuel");
        cancelRequest(r, "position");
        nobodyWants(r, "position");
        r.a().divest(r.object(), "position", "fuel");
        r.acquired("fuel");
        r.unowned(r.b(), "position");
    }

    @Scenario
    static void aCancelledOfferLeavesTheOwnerToBeAskedAgain(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.a().offer(r.object(), "position");
        r.b().hears(OFFERED, r.object(), "position");
        r.a().rti.cancelNegotiatedAttributeOwnershipDivestiture(r.object(), r.a().attributes("position"));
        r.wanted("position");
        r.a().getsNo(CONFIRM);
        r.ownedBy(r.a(), "position");
    }

    @Scenario
    static void anOfferCanBeCancelledInsteadOfConfirmedAndTheRequestStands(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        r.a().rti.cancelNegotiatedAttributeOwnershipDivestiture(r.object(), r.a().attributes("position"));
        refuses(AttributeDivestitureWasNotRequested.class, () -> r.confirm("position"));
        r.ownedBy(r.a(), "position");
        r.a().divest(r.object(), "position");
        r.acquired("position");
    }

    @Scenario
    static void confirmingAfterTheAcquirerCancelledIsRefusedAndTheOfferStands(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        cancelRequest(r, "position");
        refuses(NoAcquisitionPending.class, () -> r.confirm("position"));
        r.ownedBy(r.a(), "position");
        r.b().acquire(r.object(), "position");
        r.a().hears(CONFIRM, r.object(), "position");
        r.confirm("position");
        r.acquired("position");
    }

    @Scenario
    static void anUnconditionalDivestitureOverridesAnOffer(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        r.a().offer(r.object(), "fuel");
        r.a().divest(r.object(), "position", "fuel");
        r.acquired("position");
        r.unowned(r.a(), "fuel");
    }

    @Scenario
    static void unpublishingAnAttributeDivestsItOnEveryInstance(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        Rivals second = new Rivals(s, r.a(), r.b(), r.a().register("Vehicle", r.b()));
        r.wanted("position");
        r.a().rti.unpublishObjectClassAttributes(r.a().objectClass("Vehicle"), r.a().attributes("position"));
        r.acquired("position");
        second.unowned(r.a(), "position");
        r.b().hears(OFFERED, second.object(), "position");
        r.ownedBy(r.a(), "fuel");
    }

    @Scenario
    static void unpublishingAClassDivestsAllAndCompletesAnAgreedTransfer(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        r.a().rti.unpublishObjectClass(r.a().objectClass("Vehicle"));
        r.acquired("position");
        r.unowned(r.b(), "fuel");
        r.unowned(r.a(), PRIVILEGE);
        refuses(DeletePrivilegeNotHeld.class, () -> r.a().delete(r.object()));
    }

    @Scenario
    static void whatIsBeingAcquiredCannotBeUnpublished(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        RTIambassador rti = r.b().rti;
        ObjectClassHandle vehicle = r.b().objectClass("Vehicle");
        r.wanted("position");
        refuses(OwnershipAcquisitionPending.class, () -> rti.unpublishObjectClass(vehicle));
        refuses(
                OwnershipAcquisitionPending.class,
                () -> rti.unpublishObjectClassAttributes(vehicle, r.b().attributes("position")));
        rti.unpublishObjectClassAttributes(vehicle, r.b().attributes("fuel"));
        cancelRequest(r, "position");
        rti.unpublishObjectClass(vehicle);
    }

    @Scenario
    static void deletionEndsEveryTransferOfTheInstance(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        r.wanted("fuel");
        r.a().delete(r.object());
        r.b().gets(REMOVE, r.object());
        refuses(ObjectInstanceNotKnown.class, () -> r.confirm("position"));
        r.b().getsNo(ACQUIRED);
        r.b().resign(ResignAction.NO_ACTION);
        r.a().resign(ResignAction.NO_ACTION);
    }

    @Scenario
    static void anOwnerCannotResignWithAnActionThatLeavesItAnOwner(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.b().takeFrom(r.a(), r.object(), "fuel");
        ObjectInstanceHandle own = r.b().register("Vehicle", r.a());
        for (ResignAction action : List.of(
                ResignAction.NO_ACTION,
                ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS,
                ResignAction.DELETE_OBJECTS)) {
            refuses(FederateOwnsAttributes.class, () -> r.b().resign(action));
        }
        r.ownedBy(r.b(), "fuel");
        r.a().getsNo(REMOVE, own);
    }

    @Scenario
    static void anAcquirerCanResignOnlyWithAnActionThatCancels(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.wanted("position");
        for (ResignAction action : List.of(
                ResignAction.NO_ACTION,
                ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES,
                ResignAction.DELETE_OBJECTS,
                ResignAction.DELETE_OBJECTS_THEN_DIVEST)) {
            refuses(OwnershipAcquisitionPending.class, () -> r.b().resign(action));
        }
        r.b().resign(ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS);
        nobodyWants(r, "position");
    }

    @Scenario
    static void resigningWithDivestitureLeavesTheInstanceAndServesWaitingAcquirers(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.wanted("position");
        r.a().resign(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
        r.b().hears(ACQUIRED, r.object(), "position");
        r.b().hears(OFFERED, r.object(), "fuel", "damage");
        r.unowned(r.b(), PRIVILEGE);
        r.b().getsNo(REMOVE);
        r.b().acquire(r.object(), PRIVILEGE);
        r.b().hears(ACQUIRED, r.object(), PRIVILEGE);
        r.b().delete(r.object());
    }

    @Scenario
    static void resigningWithDeletionRemovesAnInstanceWhoseAttributesOthersOwn(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.b().takeFrom(r.a(), r.object(), "fuel");
        r.wanted("position");
        r.a().resign(ResignAction.DELETE_OBJECTS);
        r.b().gets(REMOVE, r.object());
        r.b().getsNo(ACQUIRED);
        r.b().resign(ResignAction.NO_ACTION);
    }

    @Scenario
    static void resigningWithDeletionThenDivestitureDoesEachWhereItApplies(Stage s) throws Exception {
        deletesAndDivests(Rivals.on(s), ResignAction.DELETE_OBJECTS_THEN_DIVEST);
    }

    @Scenario
    static void resigningWithCancellationDeletionAndDivestitureDoesAllThree(Stage s) throws Exception {
        Rivals r = Rivals.on(s);
        r.agreed("position");
        deletesAndDivests(r, ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        refusesAny(
                List.of(NoAcquisitionPending.class, AttributeDivestitureWasNotRequested.class),
                () -> r.confirm("position"));
        check(r.a().owns(r.object(), "position"), "the offered attribute stays with its owner");
    }

    private static void deletesAndDivests(Rivals r, ResignAction action) throws Exception {
        r.b().takeFrom(r.a(), r.object(), "fuel");
        ObjectInstanceHandle own = r.b().register("Vehicle", r.a());
        r.b().resign(action);
        r.a().gets(REMOVE, own);
        r.a().hears(OFFERED, r.object(), "fuel");
        r.unowned(r.a(), "fuel");
        r.a().getsNo(REMOVE);
    }
}
