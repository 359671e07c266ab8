package org.ordo.exec.object;

import org.jspecify.annotations.Nullable;
import org.ordo.exec.flow.Outbox;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.View;
import org.ordo.exec.time.TimestampedSend;
import org.ordo.fom.Transportation;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;

/** Takes one receiver's copy of a message the last step: into its timestamp queue, to its link, or nowhere. */
public final class Courier {
    private final FederationState state;

    public Courier(FederationState state) {
        this.state = state;
    }

    /** Passes an interaction or a deletion on, and tells whether it now waits in timestamp order. */
    boolean pass(Member receiver, DataFrame copy, @Nullable TimestampedSend ordered) {
        if (ordered != null && ordered.queueFor(receiver, copy)) {
            return true;
        }
        if (post(receiver, copy)) {
            receiver.ledger().received(copy);
        }
        return false;
    }

    void reflect(View view, ObjectInstance object, DataFrame copy, @Nullable TimestampedSend ordered) {
        if ((ordered == null || !ordered.queueFor(view.member, copy)) && post(view.member, copy)) {
            view.member.ledger().reflected(object, view, copy);
        }
    }

    boolean mayBeLost(DataFrame message) {
        if (message.transportation() == Transportation.RELIABLE || message.isSentInTimestampOrder()) {
            return false;
        }
        Transportation transportation = state.model().transportation(message.transportation());
        return transportation != null && !transportation.reliable();
    }

    private boolean post(Member receiver, DataFrame copy) {
        Outbox outbox = receiver.outbox();
        if (mayBeLost(copy)) {
            return outbox.offer(copy.inReceiveOrder());
        }
        if (copy.sender() == Member.RTI && copy.kind() != FrameKind.DELETE && !outbox.admitsFromRti()) {
            return false;
        }
        outbox.post(copy.inReceiveOrder(), Urgency.BURST);
        return true;
    }
}
