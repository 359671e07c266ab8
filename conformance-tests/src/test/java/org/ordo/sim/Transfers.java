package org.ordo.sim;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ordo.sim.Event.CancellationRequested;
import org.ordo.sim.Event.Claimed;
import org.ordo.sim.Event.Divested;
import org.ordo.sim.Event.Kept;
import org.ordo.sim.Event.Negotiated;

/** One federate's ownership services. It answers every request, one way or another, so no claim may stay open. */
final class Transfers {
    private static final byte[] NO_TAG = {};

    private final SimFederate federate;

    private interface Service {
        void call(ObjectInstanceHandle object, AttributeHandleSet attributes) throws RTIexception;
    }

    Transfers(SimFederate federate) {
        this.federate = federate;
    }

    void begin() throws RTIexception {
        Books books = federate.books;
        Dice dice = federate.dice;
        if (books.known.isEmpty()) {
            return;
        }
        // All favour the first objects, so that they contend.
        String object = dice.oneIn(2) ? books.known.iterator().next() : dice.pick(books.known);
        Slot slot = !books.offered.isEmpty() && dice.oneIn(3)
                ? dice.pick(books.offered)
                : new Slot(object, dice.pick(Topic.ATTRIBUTES));
        if (books.owned.contains(slot)) {
            letGo(slot);
        } else if (!books.claims.containsKey(slot)) {
            claim(slot);
        } else if (books.claims.get(slot)) {
            cancelClaim(slot);
        }
    }

    void answer() throws RTIexception {
        RTIambassador rti = federate.rti;
        Slot slot = federate.dice.pick(federate.books.duties);
        int choice = federate.dice.below(5);
        if (choice == 0) {
            letGo(slot);
        } else if (federate.books.negotiated.contains(slot)) {
            confirm(slot);
        } else if (choice == 1) {
            call(new Kept(slot), slot, rti::attributeOwnershipReleaseDenied);
        } else {
            List<Event> outcome = new ArrayList<>(List.of(new Divested(slot)));
            federate.call(outcome, () -> {
                if (rti.attributeOwnershipDivestitureIfWanted(objectOf(slot), attributeOf(slot))
                        .isEmpty()) {
                    outcome.set(0, new Kept(slot));
                }
            });
        }
    }

    private void letGo(Slot slot) throws RTIexception {
        RTIambassador rti = federate.rti;
        if (federate.dice.oneIn(3)) {
            call(new Divested(slot), slot, rti::unconditionalAttributeOwnershipDivestiture);
        } else if (federate.books.negotiated.contains(slot)) {
            call(new Negotiated(slot, false), slot, rti::cancelNegotiatedAttributeOwnershipDivestiture);
        } else {
            call(
                    new Negotiated(slot, true),
                    slot,
                    (object, attributes) -> rti.negotiatedAttributeOwnershipDivestiture(object, attributes, NO_TAG));
        }
    }

    private void confirm(Slot slot) throws RTIexception {
        try {
            call(
                    new Divested(slot),
                    slot,
                    (object, attributes) -> federate.rti.confirmDivestiture(object, attributes, NO_TAG));
        } catch (NoAcquisitionPending withdrawn) {
            federate.hear(new Kept(slot));
        }
    }

    private void claim(Slot slot) throws RTIexception {
        RTIambassador rti = federate.rti;
        Set<Topic> attributes = EnumSet.of(slot.attribute());
        Slot second = new Slot(slot.object(), federate.dice.pick(Topic.ATTRIBUTES));
        if (!federate.books.owned.contains(second) && !federate.books.claims.containsKey(second)) {
            attributes.add(second.attribute());
        }
        boolean ifAvailable = federate.dice.oneIn(3);
        AttributeHandleSet handles = federate.words().attributeSet(attributes);
        federate.call(
                attributes.stream()
                        .map(each -> new Claimed(new Slot(slot.object(), each), ifAvailable))
                        .toList(),
                () -> {
                    if (ifAvailable) {
                        rti.attributeOwnershipAcquisitionIfAvailable(objectOf(slot), handles);
                    } else {
                        rti.attributeOwnershipAcquisition(objectOf(slot), handles, NO_TAG);
                    }
                });
    }

    private void cancelClaim(Slot slot) throws RTIexception {
        try {
            call(new CancellationRequested(slot), slot, federate.rti::cancelAttributeOwnershipAcquisition);
        } catch (AttributeAlreadyOwned | AttributeAcquisitionWasNotRequested answerIsOnItsWay) {
            federate.hear(new CancellationRequested(slot));
        }
    }

    private void call(Event effect, Slot slot, Service service) throws RTIexception {
        federate.call(effect, () -> service.call(objectOf(slot), attributeOf(slot)));
    }

    private ObjectInstanceHandle objectOf(Slot slot) {
        return federate.words().objects.get(slot.object());
    }

    private AttributeHandleSet attributeOf(Slot slot) {
        return federate.words().attributeSet(Set.of(slot.attribute()));
    }
}
