package org.ordo.exec.object;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.time.TimestampedSend;
import org.ordo.fom.Transportation;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.DataFrame;

/** Takes one receiver's copy of a message the last step: into its timestamp queue, to its link, or nowhere. */
public final class Courier {
    private final FederationState state;
    private BiConsumer<Member, DataFrame> deliveryListener = (receiver, message) -> {};

    public Courier(FederationState state) {
        this.state = state;
    }

    /** Sets who hears of each message that leaves for a federate. */
    public void onDelivery(BiConsumer<Member, DataFrame> listener) {
        deliveryListener = listener;
    }

    /** Passes a copy on, and tells whether it now waits in timestamp order. */
    boolean pass(Member receiver, DataFrame copy, @Nullable TimestampedSend ordered) {
        if (ordered != null && ordered.queueFor(receiver, copy)) {
            return true;
        }
        if (!mayBeLost(copy)) {
            receiver.outbox().post(copy.inReceiveOrder(), Urgency.BURST);
            delivered(receiver, copy);
        } else if (receiver.outbox().offer(copy.inReceiveOrder())) {
            delivered(receiver, copy);
        }
        return false;
    }

    void delivered(Member receiver, DataFrame copy) {
        deliveryListener.accept(receiver, copy);
    }

    boolean mayBeLost(DataFrame message) {
        if (message.transportation() == Transportation.RELIABLE || message.isSentInTimestampOrder()) {
            return false;
        }
        Transportation transportation = state.model().transportation(message.transportation());
        return transportation != null && !transportation.reliable();
    }
}
