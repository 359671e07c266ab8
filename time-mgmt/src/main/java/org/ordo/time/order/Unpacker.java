package org.ordo.time.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** Reads what {@link Packer} wrote, and refuses anything else with an {@link IllegalArgumentException}. */
final class Unpacker {
    /** Keeps a damaged range from becoming a huge set. */
    private static final int MAX_HANDLE = 1 << 24;

    private final byte[] bytes;
    private int position;

    Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Opens an order's save, which starts with its version. */
    static Unpacker ofSave(byte[] saved, int version, DeliveryOrder order) {
        Unpacker in = new Unpacker(saved);
        long found = in.number();
        if (found != version) {
            throw new IllegalArgumentException(
                    "The saved state of " + order.traits().transportation() + " has version " + found
                            + ", and this release reads version " + version + ".");
        }
        return in;
    }

    boolean hasMore() {
        return position < bytes.length;
    }

    long number() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE && hasMore(); shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw damaged();
    }

    int upTo(int limit) {
        return within(number(), limit);
    }

    int handle() {
        return upTo(MAX_HANDLE);
    }

    /** Checks a handle that was written together with something else. */
    int handle(long value) {
        return within(value, MAX_HANDLE);
    }

    /** Reads how many items follow, each of at least a byte. */
    int count() {
        long count = number();
        return within(count, bytes.length - position);
    }

    boolean flag() {
        return upTo(1) == 1;
    }

    byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    BitSet federates() {
        BitSet handles = new BitSet();
        int end = 0;
        for (int gap = handle(); gap != 0; gap = handle()) {
            int first = end + gap;
            end = handle(first + (long) handle());
            handles.set(first, end);
        }
        return handles;
    }

    void events(OrderContext context, Consumer<Event> taker) {
        for (int left = count(); left > 0; left--) {
            taker.accept(context.thaw(bytes()));
        }
    }

    private int within(long value, int limit) {
        if (value < 0 || value > limit) {
            throw damaged();
        }
        return (int) value;
    }

    private IllegalArgumentException damaged() {
        return new IllegalArgumentException("A delivery order's header or saved state is damaged at byte " + position
                + " of " + bytes.length + ".");
    }
}
