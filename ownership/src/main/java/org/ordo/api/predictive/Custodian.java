package org.ordo.api.predictive;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.PredictiveOwnership.Strategy;
import org.ordo.api.predictive.Step.Kind;
import org.ordo.ownership.Tag;

/** Decides what to do next about an attribute that this federate owns: keep it, or pass it to the earliest need. */
final class Custodian {
    /** Two federates may each take the other's need for the earlier, so giving way has to end. */
    private static final int MOST_YIELDS = 3;

    private final Timeline time;
    private final Peers peers;
    private final Planner planner;
    private final Channel channel;

    Custodian(Timeline time, Peers peers, Planner planner, Channel channel) {
        this.time = time;
        this.peers = peers;
        this.planner = planner;
        this.channel = channel;
    }

    @Nullable
    Step next(Slot slot) {
        if (slot.leaving) {
            return leave(slot);
        }
        if (keeps(slot)) {
            tellOutbid(slot);
            return slot.negotiating ? Step.of(Kind.CANCEL_OFFER) : null;
        }
        Rival first = firstInLine(slot);
        if (slot.negotiating) {
            return negotiate(slot, first);
        }
        if (planner.strategy() == Strategy.ARBITRATED && !isStalemate(slot)) {
            return Step.of(Kind.ENTRUST);
        }
        if (slot.ordinaryNs != null) {
            return Step.of(Kind.DIVEST_IF_WANTED);
        }
        return first == null ? null : handOver(slot, first);
    }

    /** Whether this federate's own need comes before every request. */
    boolean keeps(Slot slot) {
        Want want = slot.want;
        if (want == null || want.way == null) {
            return false;
        }
        Rival first = firstInLine(slot);
        if (!want.asked) {
            return slot.ordinaryNs == null
                    && first != null
                    && first.request.queued()
                    && want.needNs < peers.needNs(first);
        }
        if (isStalemate(slot)) {
            return slot.ordinaryNs == null && (first == null || first.federate() > peers.self());
        }
        if ((want.announced && time.reached(want.needNs))
                || planner.strategy() == Strategy.PREDICTIVE_PULL
                || want.yields >= MOST_YIELDS) {
            return true;
        }
        return (slot.ordinaryNs == null || want.needNs <= slot.ordinaryNs)
                && (first == null || want.needNs <= peers.needNs(first));
    }

    /**
     * Whether an overdue need has this attribute but lacks another. Federates may then be waiting for each other, and
     * may not agree on whose time is earlier, so they go by their names instead.
     */
    private boolean isStalemate(Slot slot) {
        Want want = slot.want;
        return want != null && want.asked && !want.ownsAll() && time.reached(want.needNs + peers.patienceNs());
    }

    private @Nullable Rival firstInLine(Slot slot) {
        slot.rivals.values().removeIf(rival -> rival.request.forecast().withdrawn());
        ToLongFunction<Rival> rank = isStalemate(slot) ? Rival::federate : peers::needNs;
        return slot.rivals.values().stream().min(Comparator.comparingLong(rank)).orElse(null);
    }

    /**
     * The RTI chooses among standing requests, so all are denied before the offer, unless the winner's is the only
     * one. Denying waits until then: one call serves for all, and the RTI has heirs should this federate die.
     */
    private @Nullable Step handOver(Slot slot, Rival winner) {
        if (slot.rivals.values().stream().allMatch(rival -> rival.standing && !rival.request.queued())) {
            return Step.of(Kind.DIVEST_IF_WANTED);
        }
        long standing = slot.standingRivals();
        boolean alone = winner.standing && standing == 1;
        // The offer, the answer and the notification each cross the path.
        int trips = alone ? 1 : 3;
        long denialNs = alone || standing == 0 ? 0 : peers.serviceNs();
        long takesNs = denialNs + trips * peers.pathNs(winner.federate()) + planner.slackNs(trips);
        if (!time.reached(peers.needNs(winner) - takesNs)) {
            return null;
        }
        if (alone) {
            return Step.of(Kind.DIVEST_IF_WANTED);
        }
        if (standing > 0) {
            contest(slot, List.of());
            return Step.of(Kind.DENY);
        }
        return new Step(Kind.OFFER, null, winner.request);
    }

    private @Nullable Step negotiate(Slot slot, @Nullable Rival first) {
        Rival invited = slot.offeredTo;
        if (invited == null || first == null || invited.request.forecast().withdrawn()) {
            return Step.of(Kind.CANCEL_OFFER);
        }
        if (slot.answered) {
            // The tag lets a federate whose request slipped in, or who was overtaken, pass the attribute on.
            return new Step(Kind.CONFIRM, null, first.request);
        }
        if (time.reached(slot.offeredNs + peers.patienceNs())) {
            slot.rivals.remove(invited.federate(), invited);
            return Step.of(Kind.CANCEL_OFFER);
        }
        return null;
    }

    private static @Nullable Step leave(Slot slot) {
        if (slot.negotiating) {
            return Step.of(Kind.CANCEL_OFFER);
        }
        slot.rivals.values().removeIf(rival -> !rival.standing);
        return slot.isIdle() ? null : Step.of(Kind.DENY);
    }

    private void tellOutbid(Slot slot) {
        List<Rival> untold =
                slot.rivals.values().stream().filter(rival -> !rival.toldOutbid).toList();
        if (!untold.isEmpty()) {
            untold.forEach(rival -> rival.toldOutbid = true);
            contest(
                    slot,
                    untold.stream()
                            .map(rival -> rival.request.forecast().need())
                            .toList());
        }
    }

    private void contest(Slot slot, List<Message.NeedId> outbid) {
        byte[] object = new byte[slot.object.encodedLength()];
        slot.object.encode(object, 0);
        planner.sawContest();
        channel.post(new Message.Contest(new Tag(object), outbid));
    }
}
