package org.ordo.time.order;

import org.jspecify.annotations.Nullable;

/** Category VII: causal, and the same at every federate. The executive is the sequencer, in both topologies. */
public final class CausalTotalOrder extends BuiltInOrder {
    private final RelayQueue sequence = new RelayQueue();

    /** Makes the order for one federate. */
    public CausalTotalOrder() {
        super(new OrderTraits("OrdoCausalTotal", true, true, false, true));
    }

    @Override
    public void arrive(Event event) {
        sequence.add(event);
    }

    @Override
    public @Nullable Event next() {
        return sequence.next();
    }

    @Override
    void write(Packer out) {
        sequence.write(out);
    }

    @Override
    void read(Unpacker in) {
        in.events(context(), sequence::add);
    }
}
