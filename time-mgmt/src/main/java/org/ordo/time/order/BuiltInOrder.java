package org.ordo.time.order;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the built-in orders share: fixed traits, the context, and a save that starts with a version. */
abstract class BuiltInOrder implements DeliveryOrder {
    private static final int SAVE_VERSION = 1;

    private final OrderTraits traits;
    private @Nullable OrderContext context;

    BuiltInOrder(OrderTraits traits) {
        this.traits = traits;
    }

    @Override
    public final OrderTraits traits() {
        return traits;
    }

    @Override
    public void start(OrderContext context) {
        this.context = context;
    }

    @Override
    public final byte[] save() {
        Packer out = new Packer().number(SAVE_VERSION);
        write(out);
        return out.toBytes();
    }

    @Override
    public final void restore(byte[] saved) {
        read(Unpacker.ofSave(saved, SAVE_VERSION, this));
    }

    final OrderContext context() {
        return Objects.requireNonNull(context, "The order has not been started.");
    }

    abstract void write(Packer out);

    abstract void read(Unpacker in);
}
