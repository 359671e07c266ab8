package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Objects;

/** Takes steps by calling the RTI. Others act meanwhile, so a refusal is mostly news of a race, and no error. */
final class Caller {
    /** A reading of the executive's clock is renewed at this age, if a bid can spare the time. */
    private static final long READING_LIFE_NS = 30_000_000_000L;
    /** At this age it is renewed even if that makes the bid late. */
    private static final long LONGEST_READING_LIFE_NS = 10 * READING_LIFE_NS;

    private static final int FIRST_READINGS = 3;

    private final RTIambassador rti;
    private final Timeline time;
    private final Peers peers;
    private final Planner planner;
    private final Wants wants;
    private final Slots shared;
    private ClockOffset executive = new ClockOffset();

    Caller(RTIambassador rti, Timeline time, Peers peers, Planner planner, Wants wants, Slots shared) {
        this.rti = rti;
        this.time = time;
        this.peers = peers;
        this.planner = planner;
        this.wants = wants;
        this.shared = shared;
    }

    void learnExecutiveClock() throws RTIexception {
        executive = new ClockOffset();
        for (int i = 0; i < FIRST_READINGS; i++) {
            peers.timed(this::readExecutiveClock);
        }
    }

    /** Renews the reading of the executive's clock shortly before a bid is due, and tells whether it did. */
    boolean prepareBid(Want want) throws RTIexception {
        if (want.way != Want.Way.BID || want.asked || time.nowNs() - executive.measuredNs() < READING_LIFE_NS) {
            return false;
        }
        long lastChanceNs = want.needNs - planner.leadNs(Want.Way.BID) - peers.serviceNs();
        if (!time.reached(lastChanceNs - peers.patienceNs()) || time.nowNs() > lastChanceNs) {
            return false;
        }
        peers.timed(this::readExecutiveClock);
        return true;
    }

    /** Takes a step for attributes of one instance. */
    void take(Step step, List<Slot> slots) throws RTIexception {
        try {
            call(step, slots);
        } catch (ObjectInstanceNotKnown e) {
            drop(slots.get(0).object);
        } catch (ObjectClassNotPublished | AttributeNotPublished e) {
            wants.fail(step.want(), String.valueOf(e.getMessage()));
        } catch (FederateOwnsAttributes
                | AttributeAlreadyOwned
                | AttributeAcquisitionWasNotRequested
                | AttributeNotOwned
                | AttributeAlreadyBeingDivested
                | AttributeDivestitureWasNotRequested
                | NoAcquisitionPending overtaken) {
            if (slots.size() == 1) {
                overtaken(step, slots.get(0), overtaken);
                return;
            }
            // One attribute refuses the call for all.
            for (Slot slot : slots) {
                take(step, List.of(slot));
            }
        }
    }

    /** Forgets an instance that is gone. */
    void drop(ObjectInstanceHandle object) {
        for (Slot slot : shared.of(object)) {
            wants.fail(slot.want, "The object instance is gone.");
            shared.remove(slot);
        }
    }

    /** Asks the RTI whether an attribute is owned, since the federate may have divested or deleted it itself. */
    boolean owns(Slot slot) throws RTIexception {
        try {
            return rti.isAttributeOwnedByFederate(slot.object, slot.attribute);
        } catch (ObjectInstanceNotKnown | AttributeNotDefined e) {
            drop(slot.object);
            return false;
        }
    }

    private void call(Step step, List<Slot> slots) throws RTIexception {
        ObjectInstanceHandle object = slots.get(0).object;
        AttributeHandleSet attributes = attributesOf(slots);
        switch (step.kind()) {
            case ACQUIRE, BID, REVISE_BID -> ask(step, slots, attributes);
            case CANCEL_ACQUISITION -> {
                rti.cancelAttributeOwnershipAcquisition(object, attributes);
                slots.forEach(slot -> slot.claim = Slot.Claim.NONE);
            }
            case DIVEST_IF_WANTED -> {
                AttributeHandleSet gone = rti.attributeOwnershipDivestitureIfWanted(object, attributes);
                for (Slot slot : slots) {
                    slot.rivals.values().removeIf(rival -> rival.standing);
                    slot.ordinaryNs = null;
                }
                released(slots.stream()
                        .filter(slot -> gone.contains(slot.attribute))
                        .toList());
            }
            case ENTRUST -> {
                ((Arbitration) rti).entrust(object, attributes);
                released(slots);
            }
            case DENY -> {
                peers.timed(() -> rti.attributeOwnershipReleaseDenied(object, attributes));
                for (Slot slot : slots) {
                    slot.rivals.values().forEach(rival -> rival.standing = false);
                    slot.ordinaryNs = null;
                }
            }
            case OFFER -> offer(Objects.requireNonNull(step.winner()), slots, attributes);
            case CONFIRM -> {
                rti.confirmDivestiture(
                        object,
                        attributes,
                        MessageCodec.encode(new Message.Award(Objects.requireNonNull(step.winner()))));
                released(slots);
            }
            case CANCEL_OFFER -> {
                rti.cancelNegotiatedAttributeOwnershipDivestiture(object, attributes);
                slots.forEach(Slot::endNegotiation);
            }
        }
    }

    private void ask(Step step, List<Slot> slots, AttributeHandleSet attributes) throws RTIexception {
        Want want = Objects.requireNonNull(step.want());
        if (want.ended) {
            return;
        }
        if (step.kind() == Step.Kind.BID && time.nowNs() - executive.measuredNs() > LONGEST_READING_LIFE_NS) {
            peers.timed(this::readExecutiveClock);
        }
        long nowNs = time.nowNs();
        byte[] tag = MessageCodec.encode(new Message.Request(want.forecast(), want.way != Want.Way.PULL, nowNs));
        long needNs = want.needNs + executive.aheadNs();
        long handOverNs = needNs - peers.serviceNs() / 2 - planner.slackNs(1);
        switch (step.kind()) {
            case BID -> peers.timed(() -> ((Arbitration) rti).bid(want.object, attributes, needNs, handOverNs, tag));
            case REVISE_BID -> ((Arbitration) rti).reviseBid(want.object, attributes, needNs, handOverNs);
            default -> peers.timed(() -> rti.attributeOwnershipAcquisition(want.object, attributes, tag));
        }
        slots.forEach(slot -> claimed(slot, want, nowNs));
    }

    private void offer(Message.Request winner, List<Slot> slots, AttributeHandleSet attributes) throws RTIexception {
        long nowNs = time.nowNs();
        rti.negotiatedAttributeOwnershipDivestiture(
                slots.get(0).object, attributes, MessageCodec.encode(new Message.Award(winner)));
        for (Slot slot : slots) {
            slot.negotiating = true;
            slot.offeredNs = nowNs;
            slot.offeredTo = slot.rivals.get(winner.forecast().need().federate());
        }
    }

    private void overtaken(Step step, Slot slot, RTIexception refusal) {
        if (refusal instanceof AttributeNotOwned) {
            wants.lost(List.of(slot));
        } else if (refusal instanceof FederateOwnsAttributes) {
            // The notification is on its way.
            claimed(slot, Objects.requireNonNull(step.want()), time.nowNs());
        } else if (refusal instanceof NoAcquisitionPending) {
            slot.answered = false;
        } else if (refusal instanceof AttributeAlreadyBeingDivested) {
            // An offer from before a restore, or the federate's own. It is taken back, and then made anew.
            slot.negotiating = true;
        } else if (refusal instanceof AttributeDivestitureWasNotRequested) {
            slot.endNegotiation();
        } else {
            slot.claim = Slot.Claim.NONE;
        }
    }

    private static void claimed(Slot slot, Want want, long nowNs) {
        slot.claim = Slot.Claim.STANDING;
        slot.claimVersion = want.version;
        slot.claimedNs = nowNs;
    }

    private void released(List<Slot> slots) throws RTIexception {
        if (!slots.isEmpty()) {
            wants.lost(slots);
            wants.released(slots.get(0).object, attributesOf(slots));
        }
    }

    private void readExecutiveClock() throws RTIexception {
        long sentNs = time.nowNs();
        long readNs = ((Arbitration) rti).readArbitrationClockNs();
        executive.add(sentNs, readNs, readNs, time.nowNs());
    }

    private AttributeHandleSet attributesOf(List<Slot> slots) throws RTIexception {
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        slots.forEach(slot -> attributes.add(slot.attribute));
        return attributes;
    }
}
