package org.ordo.api.predictive;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.BufferUnderflowException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Message.Award;
import org.ordo.api.predictive.Message.Contest;
import org.ordo.api.predictive.Message.Echo;
import org.ordo.api.predictive.Message.Forecast;
import org.ordo.api.predictive.Message.NeedId;
import org.ordo.api.predictive.Message.Request;

/** What each callback means for the library's state. It is applied in the next poll, with the time of its arrival. */
final class News {
    private static final int REMEMBERED_REVISIONS = 4096;

    private final RTIambassador rti;
    private final Peers peers;
    private final Planner planner;
    private final Wants wants;
    private final Slots shared;
    /** A revision may arrive before the request that it revises, or while another federate is the custodian. */
    private final Map<NeedId, Forecast> revisions = new LinkedHashMap<>();

    News(RTIambassador rti, Peers peers, Planner planner, Wants wants, Slots shared) {
        this.rti = rti;
        this.peers = peers;
        this.planner = planner;
        this.wants = wants;
        this.shared = shared;
    }

    void interaction(@Nullable Message message, long arrivedNs) throws RTIexception {
        if (message instanceof Echo echo) {
            peers.hear(echo, arrivedNs);
        } else if (message instanceof Forecast forecast) {
            revised(forecast);
        } else if (message instanceof Contest contest) {
            contested(contest, arrivedNs);
        }
    }

    void releaseRequested(Slot slot, @Nullable Message tag, long arrivedNs) {
        if (!slot.owned) {
            return;
        }
        if (tag instanceof Request request) {
            queue(slot, request, arrivedNs, true);
        } else if (slot.ordinaryNs == null) {
            slot.ordinaryNs = arrivedNs;
        }
    }

    void offered(Slot slot, @Nullable Message tag) {
        Want want = slot.want;
        if (slot.owned || want == null || !want.asked) {
            return;
        }
        if (!(tag instanceof Award award)) {
            slot.claim = slot.claim == Slot.Claim.DENIED ? Slot.Claim.NONE : slot.claim;
        } else if (award.winner().forecast().need().equals(want.id)) {
            slot.claim = Slot.Claim.INVITED;
        } else {
            wants.outbid(want);
        }
    }

    void confirmationRequested(Slot slot) {
        // An offer that the library does not know is from before a restore, and is taken back.
        slot.negotiating = slot.owned;
        slot.answered = slot.owned;
    }

    void acquired(Slot slot, @Nullable Message tag, long arrivedNs) {
        slot.reset(true);
        if (tag instanceof Award award) {
            queue(slot, award.winner(), arrivedNs, false);
        }
        Want want = slot.want;
        if (want != null && want.asked && want.measurable && want.ownsAll()) {
            want.measurable = false;
            planner.pulled(arrivedNs - want.askedNs);
        }
    }

    void unavailable(Slot slot, long arrivedNs) {
        if (slot.claim == Slot.Claim.STANDING) {
            slot.claim = Slot.Claim.DENIED;
            slot.deniedNs = arrivedNs;
        } else if (slot.claim == Slot.Claim.STALE) {
            slot.claim = Slot.Claim.NONE;
        }
    }

    private void queue(Slot slot, Request request, long arrivedNs, boolean standing) {
        Rival rival = new Rival(request, arrivedNs, standing);
        if (rival.federate() != peers.self()) {
            Optional.ofNullable(revisions.get(request.forecast().need())).ifPresent(rival::revise);
            slot.rivals.put(rival.federate(), rival);
        }
    }

    private void revised(Forecast forecast) {
        revisions.merge(forecast.need(), forecast, (known, late) -> late.version() > known.version() ? late : known);
        if (revisions.size() > REMEMBERED_REVISIONS) {
            revisions.remove(revisions.keySet().iterator().next());
        }
        for (Slot slot : shared.active()) {
            slot.rivals.values().forEach(rival -> rival.revise(forecast));
            Optional.ofNullable(slot.offeredTo).ifPresent(rival -> rival.revise(forecast));
        }
    }

    private void contested(Contest contest, long arrivedNs) throws RTIexception {
        ObjectInstanceHandle object;
        try {
            object =
                    rti.getObjectInstanceHandleFactory().decode(contest.object().bytes(), 0);
        } catch (CouldNotDecode | IndexOutOfBoundsException | BufferUnderflowException malformed) {
            return;
        }
        for (Slot slot : shared.of(object)) {
            planner.sawContest();
            slot.contestedNs = arrivedNs;
            Want want = slot.want;
            if (want != null) {
                want.measurable = false;
                if (contest.outbid().contains(want.id)) {
                    wants.outbid(want);
                }
            }
        }
    }
}
