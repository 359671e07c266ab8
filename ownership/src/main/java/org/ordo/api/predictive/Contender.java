package org.ordo.api.predictive;

import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Step.Kind;

/** Decides what to do next about an attribute that this federate does not own. */
final class Contender {
    private final Timeline time;
    private final Peers peers;
    private final Wants wants;

    Contender(Timeline time, Peers peers, Wants wants) {
        this.time = time;
        this.peers = peers;
        this.wants = wants;
    }

    @Nullable
    Step next(Slot slot) {
        Want want = slot.want;
        if (want == null || !want.asked) {
            return slot.claim == Slot.Claim.STALE ? Step.of(Kind.CANCEL_ACQUISITION) : null;
        }
        Step ask = new Step(want.way == Want.Way.BID ? Kind.BID : Kind.ACQUIRE, want, null);
        return switch (slot.claim) {
            case NONE, STALE -> ask;
            case INVITED -> new Step(Kind.ACQUIRE, want, null);
            case DENIED -> mayAskAgain(slot) ? ask : null;
            case STANDING -> {
                if (want.way == Want.Way.BID && slot.claimVersion != want.version) {
                    yield new Step(Kind.REVISE_BID, want, null);
                }
                // Not every RTI shows a standing request to a new owner.
                boolean overdue = time.reached(Math.max(want.needNs, slot.claimedNs) + 4 * peers.patienceNs());
                want.measurable &= !overdue;
                yield overdue ? ask : null;
            }
        };
    }

    /**
     * A custodian announces the denials that mean "queued"; any other is a refusal. The queue goes with the custodian,
     * so a loser asks again once the hand-over must be over, whether it succeeded or somebody died.
     */
    private boolean mayAskAgain(Slot slot) {
        if (!time.reached(Math.max(slot.deniedNs, slot.contestedNs) + peers.patienceNs())) {
            return false;
        }
        if (slot.contestedNs < slot.claimedNs - peers.patienceNs()) {
            wants.fail(slot.want, "The owner refused to release the attributes.");
            return false;
        }
        return true;
    }
}
