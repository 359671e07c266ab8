package org.ordo.time.order;

import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Category V: happens-before order. The executive's order is causal already. Between federates, each event names the
 * sends to each destination that came before it, so that nobody waits for another federate's mail.
 */
public final class CausalOrder extends BuiltInOrder {
    private final RelayQueue relayed = new RelayQueue();
    private @Nullable CausalQueues direct;

    /** Makes the order for one federate. */
    public CausalOrder() {
        super(new OrderTraits("OrdoCausal", true, true, false, true));
    }

    @Override
    public Map<Integer, byte[]> send(long number, SortedMap<Integer, byte[]> payloads) {
        return payloads.isEmpty() ? Map.of() : direct().send(number, payloads.keySet());
    }

    @Override
    public void arrive(Event event) {
        if (event.isRelayed()) {
            relayed.add(event);
        } else {
            direct().add(event);
        }
    }

    @Override
    public @Nullable Event next() {
        Event event = relayed.next();
        return event != null ? event : direct().next();
    }

    @Override
    public void left(int federate) {
        direct().left(federate);
    }

    @Override
    void write(Packer out) {
        relayed.write(out);
        direct().write(out);
    }

    @Override
    void read(Unpacker in) {
        in.events(context(), relayed::add);
        direct().read(in, context());
    }

    private CausalQueues direct() {
        if (direct == null) {
            direct = new CausalQueues(context().self());
        }
        return direct;
    }
}
