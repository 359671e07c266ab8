package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state behind a {@link Need}. */
final class Want {
    /** How one need is asked for. */
    enum Way {
        PULL,
        QUEUE,
        BID
    }

    final Message.NeedId id;
    final ObjectInstanceHandle object;
    final AttributeHandleSet attributes;
    final List<Slot> slots;
    final Need need;

    Predictor predictor;
    /** Null while the predictor sees no need. */
    @Nullable
    Way way;

    long needNs;
    int version;
    boolean asked;
    long askedNs;
    /** Whether the time from asking to owning is that of one undisturbed pull. */
    boolean measurable;

    boolean locked;
    boolean announced;
    boolean outbid;
    /** How often it has had attributes and passed them on unused. */
    int yields;

    boolean ended;

    Want(Engine engine, Message.NeedId id, AttributeHandleSet attributes, List<Slot> slots, Predictor predictor) {
        this.id = id;
        this.attributes = attributes;
        this.slots = slots;
        this.predictor = predictor;
        object = slots.get(0).object;
        need = new Need(engine, this);
    }

    boolean ownsAll() {
        return slots.stream().allMatch(slot -> slot.owned);
    }

    Message.Forecast forecast() {
        return new Message.Forecast(id, version, needNs, !asked);
    }
}
