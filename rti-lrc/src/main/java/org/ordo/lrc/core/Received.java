package org.ordo.lrc.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.net.wire.DataFrame;

/**
 * An update, interaction or removal as the federate is to see it.
 *
 * @param transportation the sender's, or the one that the subscriber has chosen
 * @param target the object instance, or the interaction class after promotion
 * @param wanted the attributes or parameters to hand over; the frame may hold more
 * @param regions the conveyed regions, or null
 */
public record Received(
        DataFrame frame,
        int transportation,
        long target,
        HandleSet wanted,
        boolean producerConveyed,
        @Nullable List<Long> regions)
        implements Delivery {
    @Override
    public void to(CallbackSink sink) throws Exception {
        sink.message(this);
    }
}
